format: 1
plugin: Scoreboard-revision
checked: RienBijl/Scoreboard-revision at 079d057, version R4 1.2
commands:
  /sb: []
  /sb toggle|on|off: scoreboard.toggle
  /sb reload: scoreboard.reload
