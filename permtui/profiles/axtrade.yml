format: 1
plugin: AxTrade
checked: Artillex-Studios/AxTrade at 08fcee2, version 1.26.0
commands:
  /axtrade <player>: axtrade.trade
  /axtrade accept|deny: axtrade.trade
  /axtrade toggle <player>: {needs: axtrade.toggle, others: axtrade.toggle.other}
  /axtrade force|preview|reload: axtrade.admin
renames:
  /axtrade: {key: command-aliases, default: trade}
