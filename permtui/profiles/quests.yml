format: 1
plugin: Quests
checked: LMBishop/Quests at 0d177b0, versions 3.10 to 3.16, and PikaMug/Quests at 37dd42f, versions 3.7 to 5.3
packages:
  com.leonardobishop.quests:
    versions:
      "2": {}
      "3.10":
        commands:
          /quests: quests.command
          /quests admin|a: [quests.admin, quests.command]
          /quests random: [quests.command.random, quests.command]
        aliases:
          /quests: [/q, /quest]
      "3.14":
        commands:
          /quests: quests.command
          /quests <word:cancel|random|start|started|track>: [quests.command.<word>, quests.command]
          /quests admin|a: [quests.admin, quests.command]
          /quests category|c: [quests.command.category, quests.command]
          /quests quest|q: [quests.command.quest, quests.command]
        aliases:
          /quests: [/q, /quest]
  me.pikamug.quests: &pikamug
    commands:
      /quest: quests.quest
      /quest <name>: [quests.questinfo, quests.quest]
      /quests: quests.quests
      /quests <word:choice|info|journal|list|quit|stats|take|top>: [quests.<word>, quests.quests]
      /quests <word:actions|conditions|editor>: [quests.<word>.editor or quests.<word>.* or quests.mode.trial, quests.quests]
      /questadmin: quests.admin
      /questadmin <word:finish|give|givepoints|nextstage|points|quit|reload|reset|setstage|takepoints>:
        [quests.admin.<word> or quests.admin.*, quests.admin]
      /questadmin <word:remove|stats>: [quests.admin.<word>, quests.admin.*, quests.admin]
    aliases:
      /quest: [/q]
      /quests: [/qs]
      /questadmin: [/qa, /questsadmin]
  me.blackvein.quests: *pikamug
