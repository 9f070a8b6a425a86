format: 1
plugin: UserLogin
checked: ElCholoGamer/userlogin at a4251aa, and the jar of 2.13.1
packages: {com.elchologamer.userlogin: {}}
commands:
  /login: {needs: ul.login, sure: false, note: &left The plugin names this node and leaves the check to the server.}
  /register: {needs: ul.register, sure: false, note: *left}
  /changepassword: {needs: ul.changepassword, sure: false, note: *left}
  /userlogin: {needs: ul.userlogin, sure: false, note: *left}
  /userlogin <word:help|reload|set|unregister>: [ul.<word>, {node: ul.userlogin, for: a server that checks it, sometimes: true}]
aliases:
  /login: {key: commandAliases.login}
  /register: {key: commandAliases.register}
  /changepassword: {key: commandAliases.changepassword}
  /userlogin: {key: commandAliases.userlogin, default: ul}
