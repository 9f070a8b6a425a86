format: 1
plugin: nLogin
checked: only the plugin.yml of 2.0.14 and the config.yml of 10.3.13, as the jar is a loader
sure: false
commands:
  /nlogin: nlogin.command.nlogin or nlogin.admin
  /nlogin <word:changepass|changeuuid|delete|register|unban|unregister|verify>: nlogin.command.nlogin.<word> or nlogin.admin
makes:
  - {key: commands.*, labels: commands, needs: <permission>}
