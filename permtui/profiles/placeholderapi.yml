format: 1
plugin: PlaceholderAPI
checked: PlaceholderAPI/PlaceholderAPI at feb4eff, version 2.12; jars of 2.10.5 to 2.12
commands:
  /placeholderapi: []
  /placeholderapi <word:dump|ecloud|help|info|list|register|reload|unregister|version>: placeholderapi.<word>
  /placeholderapi parse|bcparse|parserel|cmdparse: placeholderapi.parse
  /placeholderapi ecloud <word:clear|download|info|list|placeholders|refresh|status|update>:
    [placeholderapi.ecloud.<word>, placeholderapi.ecloud]
aliases:
  /placeholderapi: [/papi]
versions:
  "2":
    commands:
      /placeholderapi help: []
      /placeholderapi unregister: placeholderapi.register
      /placeholderapi enablecloud|disablecloud: placeholderapi.ecloud
      /placeholderapi ecloud clear|download|info|list|placeholders|refresh|status|update|versioninfo: placeholderapi.ecloud
  "2.10.7": {}
