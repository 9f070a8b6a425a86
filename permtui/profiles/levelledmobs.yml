format: 1
plugin: LevelledMobs
checked: ArcanePlugins/LevelledMobs at 40f095d, version 4.5, and the jars of versions 3.15 and 4.2
aliases:
  /levelledmobs: [/lm, /leveledmobs, /lvlmobs]
versions:
  "3":
    commands:
      /levelledmobs: levelledmobs.command
      /levelledmobs help: levelledmobs.command
      /levelledmobs <word:debug|info|kill|reload|rules|spawner|summon>: [levelledmobs.command.<word>, levelledmobs.command]
      /levelledmobs egg: [levelledmobs.command.spawneregg, levelledmobs.command]
      /levelledmobs kill <word:all|near>: [levelledmobs.command.kill.<word>, levelledmobs.command.kill, levelledmobs.command]
  "4":
    commands:
      /levelledmobs: levelledmobs.command.levelledmobs
      /levelledmobs <word:debug|info|kill|reload|rules|spawner|spawner-egg|summon>:
        [levelledmobs.command.<word>, levelledmobs.command.levelledmobs]
      /levelledmobs kill all|near: [levelledmobs.command.kill.all, levelledmobs.command.kill, levelledmobs.command.levelledmobs]
  "4.5":
    commands:
      /levelledmobs: levelledmobs.command.levelledmobs
      /levelledmobs <word:debug|info|kill|reload|rules|spawner|spawner-egg|summon>:
        [levelledmobs.command.<word>.<word>, levelledmobs.command.levelledmobs]
      /levelledmobs <word:debug|kill|rules|spawner> <next>:
        needs: [levelledmobs.command.<word>.<word>, levelledmobs.command.<word>.<next>, levelledmobs.command.levelledmobs]
        note: Each further argument has a node too.
        sure: false
      /levelledmobs summon <number>:
        needs: [levelledmobs.command.summon.summon, levelledmobs.command.summon.number, levelledmobs.command.levelledmobs]
        note: Each further argument has a node too.
        sure: false
