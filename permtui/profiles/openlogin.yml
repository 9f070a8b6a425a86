format: 1
plugin: OpeNLogin
checked: nickuc/OpeNLogin at 730259a, version 1.6.7
commands:
  /login|log|l: openlogin.command.login
  /register|reg: openlogin.command.register
  /changepassword|changepass: openlogin.command.changepassword
  /unregister|unreg: openlogin.command.unregister
  /openlogin|ologin|nlogin: openlogin.command.openlogin
