format: 1
plugin: HuskTowns
checked: WiIIiam278/HuskTowns at e48cdac, version 3.1.5
commands:
  /town: husktowns.command.town
  /town <word:autoclaim|bio|claim|clearspawn|demote|deposit|farewell|farm|greeting|help|invite|leave|list>:
    needs: [husktowns.command.town.<word>, husktowns.command.town]
  /town <word:map|plot|promote|relations|rename|setspawn|spawn|transfer|unclaim|war|withdraw>:
    needs: [husktowns.command.town.<word>, husktowns.command.town]
  /town census|members|memberlist: [husktowns.command.town.census, husktowns.command.town]
  /town chat|c: [husktowns.command.town.chat, husktowns.command.town]
  /town color|colour: [husktowns.command.town.color, husktowns.command.town]
  /town create|found: [husktowns.command.town.create, husktowns.command.town]
  /town deeds|claims|claimlist: [husktowns.command.town.deeds, husktowns.command.town]
  /town disband|delete|abandon: [husktowns.command.town.disband, husktowns.command.town]
  /town evict|kick: [husktowns.command.town.evict, husktowns.command.town]
  /town info|about: [husktowns.command.town.info, husktowns.command.town]
  /town level|levelup: [husktowns.command.town.level, husktowns.command.town]
  /town logs|log|audit: [husktowns.command.town.logs, husktowns.command.town]
  /town player|who: [husktowns.command.town.player, husktowns.command.town]
  /town privacy|spawnprivacy: [husktowns.command.town.privacy, husktowns.command.town]
  /town rules|settings|flags: [husktowns.command.town.rules, husktowns.command.town]
  /admintown|at: husktowns.command.admintown
  /admintown|at <word:advancements|bonus|claim|delete|prune|setlevel|takeover|unclaim>:
    needs: [husktowns.command.admintown.<word>, husktowns.command.admintown]
  /admintown|at balance|bal|setbalance: [husktowns.command.admintown.balance, husktowns.command.admintown]
  /admintown|at chatspy|spy: [husktowns.command.admintown.chatspy, husktowns.command.admintown]
  /admintown|at ignoreclaims|ignore: [husktowns.command.admintown.ignoreclaims, husktowns.command.admintown]
  /husktowns: husktowns.command.husktowns
  /husktowns <word:dump|migrate|reload|status>: [husktowns.command.husktowns.<word>, husktowns.command.husktowns]
  /husktowns about|info: [husktowns.command.husktowns.about, husktowns.command.husktowns]
  /husktowns update|version: [husktowns.command.husktowns.update, husktowns.command.husktowns]
aliases:
  /town: {key: aliases, default: t}
defaults:
  husktowns.command.town: true
  husktowns.command.town.<word>: true
  husktowns.command.admintown.advancements: true
  husktowns.command.husktowns: true
  husktowns.command.husktowns.about: true
