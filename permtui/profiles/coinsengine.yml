format: 1
plugin: CoinsEngine
checked: nulli0n/CoinsEngine-spigot at c32f037, version 2.6.0, and the jar of 2.7.0
commands:
  /coinsengine: []
  /coinsengine help: []
  /coinsengine <word:create|migrate|reload|resetall>: coinsengine.command.<word>
  /wallet <player>: {needs: coinsengine.command.wallet, others: coinsengine.command.wallet.others}
  /<currency:coins|money>:
    needs:
      - coinsengine.command.currency.balance
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
  /<currency:coins|money> <word:balance|payments> <player>:
    needs:
      - coinsengine.command.currency.<word>
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
    others: coinsengine.command.currency.<word>.others
  /<currency:coins|money> <word:exchange|set|take|top>:
    needs:
      - coinsengine.command.currency.<word>
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
  /<currency:coins|money> pay:
    needs:
      - coinsengine.command.currency.send
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
  /<currency:coins|money> give:
    needs:
      - coinsengine.command.currency.add
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
  /<currency:coins|money> giveall:
    needs:
      - coinsengine.command.currency.addall
      - {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
aliases:
  /coinsengine: {file: engine.yml, key: Plugin.Command_Aliases, default: coe}
  /wallet: {key: Wallet.Command_Aliases}
  /coins: {file: currencies/coins.yml, key: Command_Aliases}
  /money: {file: currencies/money.yml, key: Command_Aliases}
defaults:
  coinsengine.hidefromtops: false
