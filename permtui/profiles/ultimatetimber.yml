format: 1
plugin: UltimateTimber
checked: Songoda-Plugins/UltimateTimber at 94bb6e0, version 3.2.0
commands:
  /ut|ultimatetimber <word:give|reload|toggle>: ultimatetimber.<word>
