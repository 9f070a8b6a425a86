format: 1
plugin: FastLogin
checked: games647/FastLogin at 927f09a, version 1.12
packages: {com.github.games647.fastlogin.bukkit: {}}
commands:
  /fastlogin|premium|prem|loginfast: fastlogin.bukkit.command.premium
  /fastlogin|premium|prem|loginfast <who>: [fastlogin.bukkit.command.premium.other, fastlogin.bukkit.command.premium]
  /cracked|unpremium: fastlogin.bukkit.command.cracked
  /cracked|unpremium <who>: [fastlogin.bukkit.command.cracked.other, fastlogin.bukkit.command.cracked]
