format: 1
plugin: TheNewEconomy
checked: TheNewEconomy/EconomyCore at 7437ef2, version 0.1.4.1
packages: {net.tnemc: {}}
versions:
  "0.1": {}
  "0.1.4":
    commands:
      /money|eco|bal|balance: tne.money.balance
      /money|eco balance|bal|val: tne.money.balance
      /money|eco <word:convert|deposit|giveall|givenote|note|request|setall|switch|withdraw>: tne.money.<word>
      /money|eco give|add|+: tne.money.give
      /money|eco take|minus|remove|-: tne.money.take
      /money|eco set|eq|=: tne.money.set
      /money|eco pay|send|transfer: tne.money.pay
      /money|eco other|check|balo: tne.money.other
      /money|eco top|baltop: tne.money.top
      /money|eco balmenu|menu|mybal: tne.money.mybal
      /tne <word:backup|create|debug|delete|extract|menu|old|purge|reload|reloaddb|reset|restore|save|status|version>: tne.admin.<word>
      /transactions: tne.transaction.history
    aliases:
      /money give: [/givemoney, /givebal]
      /money take: [/takemoney, /takebal]
      /money set: [/setmoney, /setbal]
      /money pay: [/pay]
      /money other: [/balo, /balanceother]
      /money top: [/baltop]
      /money balmenu: [/balmenu]
      /tne: [/ecomin, /ecoadmin, /ecomanage, /theneweconomy]
    switches:
      - {nodes: tne.money.*, key: Core.Commands.LimitCurrency, when-on: a node that ends in the currency is needed too}
