format: 1
plugin: TradeSystem
checked: the jars of de.codingair.tradesystem, versions 2.3.2 and 2.6.3
versions:
  "1": {}
  "2":
    commands:
      /trade: [{node: tradesystem.trade, if: {file: Config.yml, key: TradeSystem.Permissions, default: true}}]
      /trade <player>: [{node: tradesystem.trade.initiate, if: {file: Config.yml, key: TradeSystem.Permissions, default: true}}]
      /trade accept|deny|toggle: [{node: tradesystem.trade, if: {file: Config.yml, key: TradeSystem.Permissions, default: true}}]
      /tradesystem|ts: tradesystem.modify
    aliases:
      /trade: {file: Config.yml, key: TradeSystem.Commands.Trade}
  "3": {}  # an unrelated plugin of this name is at B5
