format: 1
plugin: Purpur
checked: PurpurMC/Purpur at d49ca07, version 1.21.1
commands:
  /credits <player>: {needs: bukkit.command.credits, others: bukkit.command.credits.other}
  /demo <player>: {needs: bukkit.command.demo, others: bukkit.command.demo.other}
  /ping <player>: {needs: bukkit.command.ping, others: bukkit.command.ping.other}
  /rambar <player>: {needs: bukkit.command.rambar, others: bukkit.command.rambar.other}
  /tpsbar <player>: {needs: bukkit.command.tpsbar, others: bukkit.command.tpsbar.other}
  /compass: bukkit.command.compass
  /purpur: bukkit.command.purpur
  /ram: bukkit.command.ram
  /uptime: bukkit.command.uptime
