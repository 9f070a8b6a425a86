format: 1
plugin: TradeSystem
checked: the jars of de.codingair, versions 2.0.6 to 2.6.3, and of me.soul, version B5
packages:
  de.codingair.tradesystem:
    commands:
      /trade: [&trade {node: tradesystem.trade, if: &asks {file: Config.yml, key: TradeSystem.Permissions, default: true}}]
      /trade <player>: [{node: tradesystem.trade.initiate, if: *asks}, *trade]
      /trade accept|deny|toggle: [*trade]
      /tradesystem|ts: tradesystem.modify
      /tradesystem|ts reload|layout|activatetradeproxy: tradesystem.modify
    aliases:
      /trade: {file: Config.yml, key: TradeSystem.Commands.Trade}
  me.soul.tradesystem:
    commands:
      /trade <player>: tradesystem.trade
      /tradeaccept|tradedeny|tradesystem: []
      /spectatetrade: tradesystem.spectate_trade_command
      /tblacklist: tradesystem.blacklist_command
      /toggletrades: tradesystem.toggle_trades_command
# For a copy without the jar. Each package has its own line for this.
commands:
  /trade <player>: {needs: tradesystem.trade, sure: false}
