format: 1
plugin: RoyaleEconomy
checked: the jars of versions 1.0 and 1.4.3
commands:
  /balance|bal|purse|money|coins: [{node: rec.balance, setting: {file: permissions.yml, key: commands.balance.own}}]
  /balance|bal|purse|money|coins <player>: [{node: rec.balance.other, setting: {file: permissions.yml, key: commands.balance.other}}]
  /pay: [{node: rec.pay, setting: {file: permissions.yml, key: commands.pay}}]
  /balancetop|baltop: [{node: rec.balancetop.help, setting: {file: permissions.yml, key: commands.balancetop.command-help}}]
  /balancetop|baltop <word:bank|purse|sharedbank>:
    - {node: rec.balancetop.<word>, setting: {file: permissions.yml, key: commands.balancetop.top-<word>}}
  /royaleeconomy: [{node: rec.admin.help, setting: {file: permissions.yml, key: commands.royaleeconomy.command-help}}]
  /royaleeconomy <word:bank|purse|reload|sharedbank|shops>:
    - {node: rec.admin.<word>, setting: {file: permissions.yml, key: commands.royaleeconomy.<word>-permission}}
  /bank:
    - {node: rec.bank.command, setting: {file: permissions.yml, key: commands.bank.bank-command}}
    - {node: rec.sharedbank.command, for: a shared bank, if: use-only-one-bank, sometimes: true}
  /bank <word:deposit|upgrades|withdraw>: [{node: rec.bank.<word>, setting: {file: permissions.yml, key: commands.bank.bank-<word>-command}}]
  /bank balance|bal: [{node: rec.bank.balance, setting: {file: permissions.yml, key: commands.bank.bank-balance}}]
  /bank balance|bal <player>:
    - {node: rec.bank.balance.other, setting: {file: permissions.yml, key: commands.bank.bank-balance-other}}
    - {node: rec.bank.balance, setting: {file: permissions.yml, key: commands.bank.bank-balance}}
  /sharedbank: [{node: rec.sharedbank.command, setting: {file: permissions.yml, key: commands.sharedbank.sharedbank-command}}]
  /sharedbank <word:deposit|upgrades|withdraw>:
    - {node: rec.sharedbank.<word>, setting: {file: permissions.yml, key: commands.sharedbank.sharedbank-<word>-command}}
  /sharedbank <word:accept|create|disband|info|invite|kick|leave|transfer>:
    - {node: rec.sharedbank.<word>, setting: {file: permissions.yml, key: commands.sharedbank.sharedbank-<word>}}
  /reshop: [{node: rec.shop.help, setting: {file: permissions.yml, key: commands.reshop.command-help}}]
  /reshop open:
    needs: [{node: rec.shop.open, setting: {file: permissions.yml, key: commands.reshop.open}}]
    note: The shop may ask for a node of its own.
    sure: false
  /reshop forceopen: [{node: rec.admin.shop.forceopen, setting: {file: permissions.yml, key: commands.reshop.forceopen}}]
  /moneybag: [{node: rec.moneybag.help, setting: {file: permissions.yml, key: commands.moneybag.command-help}}]
  /moneybag <word:adminget|get|give>: [{node: rec.moneybag.<word>, setting: {file: permissions.yml, key: commands.moneybag.<word>-command}}]
aliases:
  /royaleeconomy: [/royaleconomy, /royalec, /rec, /recon, /reconomy, /royaleecon, /royalecon]
  /moneybag: [/mbag, /coinsbag, /cbag, /coinbag, /moneybags, /cbags, /coinbags, /coinsbags]
