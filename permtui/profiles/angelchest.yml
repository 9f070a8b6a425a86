format: 1
plugin: AngelChest
checked: the jars of versions 11.1.2 and 13.8.0, and the plugin.yml of 9.14.2
aliases:
  /acdebug: {key: command-aliases-acdebug}
  /acfetch: {key: command-aliases-acfetch}
  /acgui: {key: command-aliases-acgui}
  /aclist: {key: command-aliases-aclist}
  /acreload: {key: command-aliases-acreload}
  /actoggle: {key: command-aliases-actoggle}
  /actp: {key: command-aliases-actp}
  /acunlock: {key: command-aliases-acunlock}
versions:
  "9":  # its strings are scrambled, so these go by the nodes that it declares
    commands:
      /actp: {needs: angelchest.tp, sure: false}
      /acfetch: {needs: angelchest.fetch, sure: false}
      /aclist: {needs: [angelchest.list, angelchest.use], sure: false}
      /acunlock: {needs: [angelchest.unlock, angelchest.protect, angelchest.use], sure: false}
      /acgui: {needs: angelchest.use, sure: false}
      /acdebug: {needs: angelchest.debug, sure: false}
      /acreload: {needs: angelchest.reload, sure: false}
      /actoggle: {needs: angelchest.toggle, sure: false}
  "11":
    commands:
      /actp <number>: angelchest.tp
      /acfetch <number>: angelchest.fetch
      /actp <player> <number>: {needs: angelchest.tp, others: angelchest.others}
      /acfetch <player> <number>: {needs: angelchest.fetch, others: angelchest.others}
      /acgui: angelchest.use
      /acopen: angelchest.open
      /acdebug: angelchest.debug
      /acreload: angelchest.reload
      /actoggle: angelchest.toggle
      /acversion: angelchest.version
      /acgraveyard: angelchest.admin
      /aclist <player>: {needs: [angelchest.list, angelchest.use], others: angelchest.others}
      /acunlock: [angelchest.unlock, angelchest.protect, angelchest.use]
