format: 1
plugin: EliteMobs
checked: MagmaGuy/EliteMobs at 4c9bba7, versions 8.7 to 10.7, with MagmaGuy/MagmaCore at d80637d
commands:
  /elitemobs loot|quit: []
  /elitemobs adventurersguild|ag: elitemobs.adventurersguild.command
  /elitemobs <word:enchant|repair|scrap|unbind>: elitemobs.<word>.command
  /elitemobs <word:shareitem|stats|version>: elitemobs.<word>
  /adventurersguild: elitemobs.adventurersguild.teleport or elitemobs.adventurersguild.command
aliases:
  /elitemobs: [/em]
  /adventurersguild: [/ag]
versions:
  "8.7":
    commands:
      /elitemobs: []
      /shareitem: elitemobs.shareitem
      /elitemobs alt|arena|confirm|dismiss|help|menu|start|trackcustomboss|updateitem: []
      /elitemobs <word:customshop|rank|shop>: elitemobs.<word>.command
      /elitemobs <word:dungeontp|spawntp>: elitemobs.<word>
      /elitemobs checktier: []
      /elitemobs checktier <player>: elitemobs.checktier.others
      /elitemobs pay: elitemobs.currency.pay
      /elitemobs wallet: elitemobs.currency.check
      /elitemobs wallet <player>: elitemobs.currency.check.others
      /elitemobs quest accept|complete|leave|track: elitemobs.quest.command
      /elitemobs quest bypass|forcecomplete|reset: elitemobs.*
      /elitemobs addrelativespawnlocation|arsp|addrelativetreasurechest|artc|addspawnlocation|asp|addtreasurechest|atc: elitemobs.*
      /elitemobs cancelblocks|debug|d|debugmode|debugtp|discord|event|fireball|forceresourcepack|forcerespawn|forceunbind: elitemobs.*
      /elitemobs generateresourcepack|getloot|gettier|give|itemstats|killaggressive|killpassive|killtype|language|money: elitemobs.*
      /elitemobs opencustomshop|opendynamicshop|opensellshop|package|randomloot|relativecoords|reload|remove|r|trace: elitemobs.*
      /elitemobs registerblocks|registerblocksarea|registerblocksareaedit|registerblocksedit|setleashradius|setrank|setup: elitemobs.*
      /elitemobs setwormhole|simloot|simlootother|simlootothermultiple|simlootspecial|spawnnpc|spawnsuper|spawnsupermob: elitemobs.*
      /elitemobs spawncustom|spawncustomboss|spawncustomlevel|spawncustombosslevel|spawnelite|spawnlocationelite: elitemobs.*
      /elitemobs spawnlocationcustom|spawnlocationcustomboss|spawnlocationcustomlevel|spawnlocationcustombosslevel: elitemobs.*
  "9.1":
    commands: &nine
      /elitemobs: {needs: elitemobs.command, sure: false, note: Later versions name this node but do not ask for it.}
      /elitemobs <word:alt|debug|dismiss|fireball|help|initialize|language|package|reload|remove|setup|transitiveblocks>: elitemobs.<word>
      /elitemobs <word:arena|event>: elitemobs.<word>.start
      /elitemobs <word:kill|scroll>: elitemobs.<word>.command
      /elitemobs debug combat: elitemobs.admin
      /elitemobs debug info: elitemobs.debug
      /elitemobs discord: elitemobs.discord.link
      /elitemobs discord <message>: elitemobs.discord.message
      /elitemobs dungeon resetlockout: elitemobs.dungeon.resetlockout
      /elitemobs dungeontp|dungeontpdialog: elitemobs.dungeon.tp
      /elitemobs loot give|menu|random|reward|simulate: elitemobs.loot.admin
      /elitemobs loot <word:debug|stats>: elitemobs.loot.<word>
      /elitemobs money add|addall|remove|set: elitemobs.money.admin
      /elitemobs money check: elitemobs.money.check.self
      /elitemobs money check <player>: elitemobs.money.check.others
      /elitemobs npc questlist: []
      /elitemobs pay: elitemobs.money.pay
      /elitemobs peacebanner give|list: elitemobs.peacebanner.admin
      /elitemobs place boss|treasurechest|wormhole: elitemobs.place.admin
      /elitemobs place npc: elitemobs.place.npc
      /elitemobs protection bypass: elitemobs.protection.bypass
      /elitemobs quest <word:accept|bypass|leave|reset|track>: elitemobs.quest.<word>
      /elitemobs quest check: []
      /elitemobs quest complete: elitemobs.quest.complete.force
      /elitemobs quest complete <quest>: elitemobs.quest.complete
      /elitemobs quest resetall: elitemobs.quest.reset.all
      /elitemobs rank: []
      /elitemobs rank <player>: elitemobs.rank.set
      /elitemobs respawn all: elitemobs.respawn.force
      /elitemobs scrollget: elitemobs.scroll.get
      /elitemobs scrollgive: elitemobs.scroll.give
      /elitemobs shop custom: elitemobs.shop.command
      /elitemobs shop custom <player>: elitemobs.shop.custom.other
      /elitemobs shop dynamic: elitemobs.shop.dynamic
      /elitemobs shop procedural: elitemobs.*
      /elitemobs shop sell: elitemobs.shop.sell.other
      /elitemobs skill check: elitemobs.skill.check
      /elitemobs skill set|setall: elitemobs.skill.admin
      /elitemobs spawn boss|bossat|elite|eliteat: elitemobs.place.admin
      /elitemobs spawntp: elitemobs.teleport.spawn
      /elitemobs start: elitemobs.instance.start
      /elitemobs track boss: elitemobs.boss.track
      /elitemobs unbind force: elitemobs.unbind.force
  "9.5.2":
    commands:
      <<: *nine
      /elitemobs: []
