format: 1
plugin: ASkyBlock
checked: tastybento/askyblock at 9f1ea8e, and the plugin.yml of 3.0.9.4
commands:
  /island: [askyblock.island.create, {node: askyblock.island.go, for: going to one's island, sometimes: true}]
  /island about|confirm|coopaccept|coopreject|help|make|reject|team: askyblock.island.create
  /island <word:ban|biomes|expel|go|lang|lock|name|sethome|settings|spawn|value|warp>: [askyblock.island.<word>, askyblock.island.create]
  /island go <number>: [askyblock.island.sethome, askyblock.island.create]
  /island banlist|unban: [askyblock.island.ban, askyblock.island.create]
  /island controlpanel|cp: [askyblock.island.controlpanel, askyblock.island.create]
  /island controlpanel|cp on|off: [askyblock.island.controlpanelonoff, askyblock.island.create]
  /island level: [askyblock.island.info, askyblock.island.create]
  /island minishop|ms: [askyblock.island.minishop, askyblock.island.create]
  /island resetname: [askyblock.island.name, askyblock.island.create]
  /island restart|reset: [askyblock.island.reset, askyblock.island.create]
  /island top: [askyblock.island.topten, askyblock.island.create]
  /island warps: [askyblock.island.warp, askyblock.island.create]
  /island coop|listcoops|uncoop: [askyblock.coop, askyblock.island.create]
  /island accept|leave: [askyblock.team.join, askyblock.island.create]
  /island invite: [askyblock.team.create, askyblock.island.create]
  /island kick|remove: [askyblock.team.kick, askyblock.island.create]
  /island makeleader: [askyblock.team.makeleader, askyblock.island.create]
  /island teamchat|tc: [askyblock.team.chat, askyblock.island.create]
  /asc|c|challenge|aschallenge|challenges: askyblock.island.challenges
  /asadmin: []
  /asadmin <word:addrange|clearresetall|cobblestats|delete|deleteisland|purge|register|reload>: askyblock.admin.<word>
  /asadmin <word:reserve|setlanguage|setrange|setspawn|settingsreset|unregister>: askyblock.admin.<word>
  /asadmin confirm: askyblock.admin.purge
  /asadmin completechallenge|resetallchallenges|resetchallenge|resetchallengeforall: askyblock.mod.challenges
  /asadmin <word:clearreset|info|lock|name|resethome|resetname|setbiome|sethome|spy|team|topten|tp>: askyblock.mod.<word>
aliases:
  /island: [/is]
operators:
  - {nodes: [askyblock.admin.*, askyblock.mod.*], overrule: denials}
