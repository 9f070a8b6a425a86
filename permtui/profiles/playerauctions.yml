format: 1
plugin: PlayerAuctions
checked: the jars of versions 1.27.3, 1.28.1 and 1.30.2
packages: {com.olziedev.playerauctions: {}}
commands:
  /pauction:
    needs: [{node: pa.open, if: settings.sub-commands.open-command-permission}]
    aliases: {key: settings.main-command}
  /pauction sell|sale: [{node: pa.sell, if: settings.sub-commands.sell-command-permission}]
  /pauction about: []
  /pauction <word:auction|bid|collect|open>: pa.<word>
  /pauction amount <player>: {needs: pa.amount, others: pa.amount.others}
  /pauction cancel <auction> <player>: {needs: pa.cancel, others: pa.admin.cancel}
  /pauction <word:addauctions|reload>: pa.admin.<word>
aliases:
  /pauction: {key: settings.command-aliases, default: "playerauction,pa"}
