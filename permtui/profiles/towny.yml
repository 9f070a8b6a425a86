format: 1
plugin: Towny
checked: TownyAdvanced/Towny at db92bea, version 0.103
commands:
  /town: []
  /town <word:allylist|bankhistory|buytown|delete|deposit|enemylist|here|jail|join|kick>: towny.command.town.<word>
  /town <word:leave|mayor|merge|nearby|online|plotgrouplist|plots|purge|ranklist|reclaim>: towny.command.town.<word>
  /town <word:reslist|say|takeoverclaim|trust|trusttown|unclaim|unjail|withdraw>: towny.command.town.<word>
  /town new|create: towny.command.town.new
  /town add: towny.command.town.invite.add
  /town forsale|fs: towny.command.town.forsale
  /town notforsale|nfs: towny.command.town.notforsale
  /town outlaw|ban: towny.command.town.outlaw
  /town invite|invites: towny.command.town.invite
  /town claim: towny.command.town.claim.town
  /town list: towny.command.town.list.residents
  /town claim <word:outpost|fill>: towny.command.town.claim.<word>
  /town unclaim all: towny.command.town.unclaim.all
  /town buy bonus: towny.command.town.buy.bonus
  /town cede plot: towny.command.town.cede.plot
  /town rank add|remove <resident> <rank>: towny.command.town.rank.<rank>
  /town spawn: {needs: towny.town.spawn.town, sure: false, note: Another town's spawn has its own nodes under towny.town.spawn.}
  /town set <word:board|embassyprice|embassytax|homeblock|mapcolor|mayor|name|outpost>: towny.command.town.set.<word>
  /town set <word:perm|plotprice|plottax|primaryjail|shopprice|shoptax|spawn|spawncost>: towny.command.town.set.<word>
  /town set <word:surname|tag|taxes|taxpercentcap|title>: towny.command.town.set.<word>
  /town toggle <word:explosion|fire|mobs|nationzone|neutral|open|public|pvp>: towny.command.town.toggle.<word>
  /town toggle taxpercent: towny.command.town.toggle.taxpercent
  /nation: []
  /nation <word:allylist|baltop|bankhistory|delete|deposit|enemy|enemylist|join|kick>: towny.command.nation.<word>
  /nation <word:leave|merge|online|ranklist|sanctiontown|say|townlist|withdraw>: towny.command.nation.<word>
  /nation new|create: towny.command.nation.new
  /nation add: towny.command.nation.invite.add
  /nation king|leader: towny.command.nation.king
  /nation invite|invites: towny.command.nation.invite
  /nation list: towny.command.nation.list.residents
  /nation ally <word:accept|add|deny|received|remove|sent>: towny.command.nation.ally.<word>
  /nation rank add|remove <resident> <rank>: towny.command.nation.rank.<rank>
  /nation set <word:board|capital|conqueredtax|mapcolor|name|spawn|spawncost|surname>: towny.command.nation.set.<word>
  /nation set <word:tag|taxes|taxpercentcap|title>: towny.command.nation.set.<word>
  /nation set king|leader: towny.command.nation.set.king
  /nation toggle <word:open|public|taxpercent>: towny.command.nation.toggle.<word>
  /nation toggle neutral|peaceful: towny.command.nation.toggle.neutral
  /plot <word:claim|clear|evict|jailcell|perm|trust|unclaim>: towny.command.plot.<word>
  /plot forsale|fs: towny.command.plot.forsale
  /plot notforsale|nfs: towny.command.plot.notforsale
  /plot group <word:delete|perm|remove|rename|set|toggle|trust>: towny.command.plot.group.<word>
  /plot group add|new|create: towny.command.plot.group.add
  /plot group forsale|fs: towny.command.plot.group.forsale
  /plot group notforsale|nfs: towny.command.plot.group.notforsale
  /plot set <word:arena|embassy|inn|jail|name|perm|reset|shop|wilds>: towny.command.plot.set.<word>
  /plot toggle <word:explosion|fire|mobs|pvp>: towny.command.plot.toggle.<word>
  /resident: []
  /resident <word:friend|jail|list|outlawlist|plotlist|spawn|tax>: towny.command.resident.<word>
  /resident set <word:about|mode|perm>: towny.command.resident.set.<word>
  /resident toggle <word:explosion|fire|mobs|pvp>: towny.command.resident.toggle.<word>
  /towny <word:map|time|tree|universe>: towny.command.towny.<word>
  /towny version|v: towny.command.towny.version
  /towny top <word:balance|land|residents>: towny.command.towny.top.<word>
  /towny prices|switches|itemuse|allowedblocks|wildsblocks|plotclearblocks: []
  /townyadmin: towny.command.townyadmin
  /townyadmin <word:backup|checkoutposts|checkperm|database|install|mysqldump|newday>: towny.command.townyadmin.<word>
  /townyadmin <word:newhour|purge|reload|reset|townyperms|tpplot|unclaim>: towny.command.townyadmin.<word>
  /townyadmin givebonus|giveplots: towny.command.townyadmin.givebonus
  /townyworld <word:list|set>: towny.command.townyworld.<word>
  /townyworld toggle <setting>: towny.command.townyworld.toggle.<setting>
aliases:
  /nation: [/n, /nat]
  /resident: [/res, /p, /player]
  /town: [/t]
  /townyadmin: [/ta]
  /townyworld: [/tw]
operators:
  - {nodes: towny.command.*, overrule: defaults}
gives:
  - {file: settings/townyperms.yml, key: nomad}
  - {file: settings/townyperms.yml, key: towns.default, to: the residents of a town}
  - {file: settings/townyperms.yml, key: towns.mayor, to: mayors}
  - {file: settings/townyperms.yml, key: towns.ranks.*, to: those with that rank in their town}
  - {file: settings/townyperms.yml, key: nations.default, to: the residents of a nation}
  - {file: settings/townyperms.yml, key: nations.king, to: the leaders of nations}
  - {file: settings/townyperms.yml, key: nations.ranks.*, to: those with that rank in their nation}
