format: 1
plugin: LoginSecurity
checked: lenis0012/LoginSecurity at 9edab8e, version 3.3, and the jar of 3.0.2
commands:
  /login: []
  /register: []
  /logout: []
  /changepassword|changepass: []
  /lac: loginsecurity.admin
versions:
  "3":
    commands:
      /unregister: []
  "3.2":
    commands:
      /unregister: [{node: ls.bypass, for: leaving a server that requires a password, if: {key: register.required, default: true}}]
