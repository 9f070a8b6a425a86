format: 1
plugin: XConomy
checked: YiC200333/XConomy at e93d1e3, version 2.26.3
commands:
  /balance|bal|money: xconomy.user.balance
  /balance|bal|money <player>: xconomy.user.balance.other
  /balance|bal|money <word:give|set|take>: xconomy.admin.<word>
  /balancetop|baltop: xconomy.user.balancetop
  /balancetop|baltop <page>: xconomy.user.balancetop
  /balancetop|baltop hide|display: xconomy.admin.balancetop
  /pay: xconomy.user.pay
  /paytoggle: xconomy.user.paytoggle
  /paytoggle <player>: xconomy.admin.paytoggle
  /paypermission|payperm: xconomy.admin.permission
  /xconomy|xc: []
  /xconomy|xc help: []
  /xconomy|xc reload|deldata: {needs: [], note: "Only operators may run it, whatever their nodes.", sure: false}
operators:
  - {nodes: [xconomy.user.balance, xconomy.user.balance.other, xconomy.user.balancetop], overrule: everything}
  - {nodes: [xconomy.user.pay, xconomy.user.paytoggle, xconomy.admin.balancetop, xconomy.admin.paytoggle], overrule: everything}
  - {nodes: [xconomy.admin.give, xconomy.admin.set, xconomy.admin.take], overrule: everything}
