format: 1
plugin: PlugMan
checked: the jar of version 2.1.7
commands:
  /plugman: plugman.help
  /plugman help: plugman.help
  /plugman <word:check|disable|dump|enable|info|list|load|lookup|reload|restart|unload|usage> <plugin>: [plugman.<word>, plugman.help]
  /plugman <word:check|disable|enable|reload|restart> all|*: [plugman.<word>.all, plugman.<word>, plugman.help]
