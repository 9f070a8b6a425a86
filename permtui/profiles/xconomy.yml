format: 1
plugin: XConomy
checked: YiC200333/XConomy at e93d1e3, version 2.26.3
commands:
  /balance|bal|money: xconomy.user.balance
  /balance|bal|money <player>: xconomy.user.balance.other
  /balance|bal|money <word:give|set|take>: xconomy.admin.<word>
  /eco|economy: {needs: xconomy.user.balance, sure: false, if: &eco {key: Settings.eco-command, default: true}}
  /eco|economy <word:give|set|take>: {needs: xconomy.admin.<word>, if: *eco}
  /balancetop|baltop: xconomy.user.balancetop
  /balancetop|baltop <page>: xconomy.user.balancetop
  /balancetop|baltop hide|display: xconomy.admin.balancetop
  /pay: xconomy.user.pay
  /paytoggle: xconomy.user.paytoggle
  /paytoggle <player>: xconomy.admin.paytoggle
  /paypermission|payperm: xconomy.admin.permission
  /xconomy|xc: []
  /xconomy|xc help: []
  /xconomy|xc reload|deldata: operators
operators:
  - {nodes: [xconomy.user.balance*, xconomy.user.pay, xconomy.user.paytoggle], overrule: denials}
  - {nodes: [xconomy.admin.give, xconomy.admin.set, xconomy.admin.take], overrule: denials}
  - {nodes: [xconomy.admin.balancetop, xconomy.admin.paytoggle, xconomy.admin.permission], overrule: denials}
