format: 1
plugin: PlugManX
checked: Test-Account666/PlugManX at 024f3b7, version 3.0.4; the jar of version 2.3.7
includes: PlugMan
versions:
  "2":
    commands:
      /plugman download: [plugman.download, plugman.help]
  "3":  # On Paper the command is registered without plugman.help. Elsewhere the plugin.yml adds it.
    commands:
      /plugman <word:check|disable|dump|enable|info|list|load|lookup|reload|restart|unload|usage> <plugin>: plugman.<word>
      /plugman <word:check|disable|enable|reload|restart> all|*: [plugman.<word>.all, plugman.<word>]
    aliases:
      /plugman: [/plm]
