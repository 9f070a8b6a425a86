format: 1
plugin: GrimAC
checked: GrimAnticheat/Grim at 60f8812, version 2.3.67; public copies of later sources for brands, dump, list, testwebhook and version
commands:
  /grim: grim.help
  /grim <word:alerts|consoledebug|debug|help|profile|reload|sendalert|verbose>: grim.<word>
  /grim <word:dump|list|testwebhook|version>: grim.<word>
  /grim brands: grim.brand
  /grim log|logs: {needs: grim.log, aliases: [/gl]}
  /grim perf|performance: grim.performance
  /grim spectate|stopspectating: grim.spectate
aliases:
  /grim: [/grimac]
