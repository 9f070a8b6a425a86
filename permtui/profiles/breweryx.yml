format: 1
plugin: BreweryX
checked: BreweryTeam/BreweryX at e77c143, version 3.6
commands:
  /breweryx: []
  /breweryx help: []
  /breweryx <word:copy|debuginfo|delete|drink|info|itemname|reload|reloadaddons|seal|set|showstats|static>: brewery.cmd.<word>
  /breweryx <word:unlabel|version|wakeup>: brewery.cmd.<word>
  /breweryx create|give|age|distill|simulate: brewery.cmd.create
  /breweryx data: brewery.cmd.datamanager
  /breweryx info <player>: [brewery.cmd.infoother, brewery.cmd.info]
  /breweryx puke <player>: {needs: brewery.cmd.puke, others: brewery.cmd.pukeother}
aliases:
  /breweryx: {key: commandAliases, default: "brewery,brew"}
