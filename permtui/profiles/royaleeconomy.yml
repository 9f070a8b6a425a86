format: 1
plugin: RoyaleEconomy
checked: the jar of version 1.4.3, with the nodes of its own permissions.yml
sure: false  # a server may rename each node in that file
commands:
  /balance|bal|purse|money|coins: rec.balance
  /balance|bal|purse|money|coins <player>: rec.balance.other
  /royaleeconomy: rec.admin.help
  /pay: rec.pay
  /bank: rec.bank.command
  /bank <word:deposit|upgrades|withdraw>: rec.bank.<word>
  /bank balance|bal <player>: {needs: rec.bank.balance, others: rec.bank.balance.other}
  /sharedbank: rec.sharedbank.command
  /reshop: rec.shop.help
  /reshop open: rec.shop.open
  /reshop forceopen: rec.admin.shop.forceopen
  /moneybag: rec.moneybag.help
  /moneybag <word:adminget|get|give>: rec.moneybag.<word>
aliases:
  /royaleeconomy: [/royaleconomy, /royalec, /rec, /recon, /reconomy, /royaleecon, /royalecon]
  /moneybag: [/mbag, /coinsbag, /cbag, /coinbag, /moneybags, /cbags, /coinbags, /coinsbags]
