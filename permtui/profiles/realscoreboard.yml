format: 1
plugin: RealScoreboard
checked: joserodpt/RealScoreboard at 47d32aa, versions 1.0 and 1.5.7; the jar of version 25-12-2019
aliases:
  /realscoreboard: [/rsb, /sb]
versions:
  "1":
    commands:
      /realscoreboard: []
      /realscoreboard reload|config|debug|toggleo|to|toggleother: realscoreboard.admin
      /realscoreboard toggle|t|on|off: realscoreboard.toggle
      /realscoreboard selectscoreboard|selectsb: realscoreboard.selectscoreboard
      /realscoreboard setscoreboard|setsb|announce|broadcast: realscoreboard.setscoreboard
  "2":  # The builds before 1.0 have a date for a version, with the day first.
    commands:
      /realscoreboard: {needs: realscoreboard.help, sure: false}
      /realscoreboard <word:config|reload>: {needs: realscoreboard.<word>, sure: false}
      /realscoreboard toggle: {needs: [], sure: false}
