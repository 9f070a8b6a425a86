format: 1
plugin: LoginSecurity
checked: lenis0012/LoginSecurity at 9edab8e, version 3.3
commands:
  /login: []
  /register: []
  /logout: []
  /changepassword|changepass: []
  /unregister: [{node: ls.bypass, for: leaving a server that requires a password, if: {key: register.required, default: true}}]
  /lac: loginsecurity.admin
