format: 1
plugin: CoinsEngine
checked: nulli0n/CoinsEngine-spigot at c32f037, versions 2.4.1 to 2.6.0, and the jar of 2.7.0
commands:
  /coinsengine: []
  /coinsengine help: []
  /coinsengine <word:create|migrate|reload|reset|resetall|wipe>: coinsengine.command.<word>
  /wallet <player>: {needs: coinsengine.command.wallet, others: coinsengine.command.wallet.others, if: {key: Wallet.Enabled, default: true}}
  # Only the two currencies that it makes by itself are listed.
  /<currency:coins|money>:
    - coinsengine.command.currency.balance
    - &it {node: coinsengine.currency.<currency>, for: that currency, if: {file: currencies/<currency>.yml, key: Permission_Required}}
  /<currency:coins|money> <word:balance|payments> <player>:
    {needs: [coinsengine.command.currency.<word>, *it], others: coinsengine.command.currency.<word>.others}
  /<currency:coins|money> <word:exchange|set|take|top>: [coinsengine.command.currency.<word>, *it]
  /<currency:coins|money> remove: [coinsengine.command.currency.take, *it]
  /<currency:coins|money> pay: [coinsengine.command.currency.send, *it]
  /<currency:coins|money> give: [coinsengine.command.currency.add, *it]
  /<currency:coins|money> giveall: [coinsengine.command.currency.addall, *it]
  /<currency:coins|money> reset: [coinsengine.command.reset, *it]
  # These exist only for the currency that is the server's economy.
  /balance|bal <player>:
    needs: coinsengine.command.currency.balance
    others: coinsengine.command.currency.balance.others
    if: {file: commands.yml, key: Commands.balance.Standalone.Enabled}
    sure: false
  /balancetop|baltop: {needs: coinsengine.command.currency.top, if: {file: commands.yml, key: Commands.top.Standalone.Enabled}, sure: false}
  /pay: {needs: coinsengine.command.currency.send, if: {file: commands.yml, key: Commands.send.Standalone.Enabled}, sure: false}
aliases:
  /coinsengine: {file: engine.yml, key: Plugin.Command_Aliases, default: coe}
  /wallet: {key: Wallet.Command_Aliases}
  /coins: {file: currencies/coins.yml, key: Command_Aliases}
  /money: {file: currencies/money.yml, key: Command_Aliases}
defaults:
  coinsengine.hidefromtops: false
