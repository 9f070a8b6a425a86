format: 1
plugin: SuperVanish
checked: LeonMangler/SuperVanish at 84627af, version 6.2.21
commands:
  /sv: sv.use
  /sv on|off|vanish|reappear|enable|disable|-s: sv.use
  /sv <player>: sv.others
  /sv on|off|vanish|reappear|enable|disable <player>: sv.others
  /sv <word:list|login|logout>: sv.<word>
  /sv help|commands|?: sv.help
  /sv reload|rl|re|rlc|rlcfg|reloadconfig|rlp|rlpl|reloadplugin: sv.reload
  /sv recreatefiles|recreatecfg|rccfg|recreateconfig|rcconfig|updatecfg|recreate|rf|rcf|refi: sv.recreatefiles or sv.updatecfg
  /sv stacktrace|printstacktrace|logstacktrace|dumpstacktrace: sv.stacktrace
  /sv tipu|tip|toggleitempickups|toggleitempickup|toggleitem|toggleitems|togglepickup|togglepickups|pickup|pickups:
    sv.toggleitems or sv.toggleitempickups
aliases:
  /sv: [/supervanish, /v, /vanish]
switches:
  - nodes: sv.use
    key: IndicationFeatures.LayeredPermissions.LayeredSeeAndUsePermissions
    when-on: a level, such as sv.use.level1, does as well
