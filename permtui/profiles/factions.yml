format: 1
plugin: Factions
checked: drtshock/Factions at ad4c807 (1.6.9.5-U0.5.25), SaberLLC/Saber-Factions at 8ccf24e (1.6.9.5-4.1.4), and MassiveCraft's jar of 2.14.0
commands:
  /f <word:create|disband|home|kick|leave|list|map|sethome>: {needs: factions.<word>, sure: false}
packages:
  # FactionsUUID and SaberFactions share their main class, so this leaves out the words on which they differ.
  com.massivecraft.factions:
    commands:
      /f|factions: factions.help
      /f|factions help|h|?: factions.help
      /f|factions <word:ahome|autoclaim|ban|bypass|chatspy|claimat|create|fly|home|leave|lock|map|open|owner|ownerlist>: factions.<word>
      /f|factions <word:banner|check|config|convert|corner|debug|drain|focus|getvault|killholos|link|lookup|rally>: factions.<word>
      /f|factions <word:powerboost|reload|sethome|setrelation|showinvites|title|tntfill|vault>: factions.<word>
      /f|factions admin|setadmin|leader|setleader: factions.admin
      /f|factions ally|enemy|neutral|truce: factions.relation
      /f|factions announce|ann: factions.announce
      /f|factions autounclaim: factions.autoclaim
      /f|factions banlist|bans|banl|unban: factions.ban
      /f|factions chat|c: factions.chat
      /f|factions chest|pv: factions.chest
      /f|factions claim: factions.claim
      /f|factions claim 1: factions.claim
      /f|factions claim <radius>: [factions.claim, {node: factions.claim.radius, for: more than one chunk}]
      /f|factions claimfill|cf: {needs: factions.claim.fill or factions.claimfill, sure: false, note: SaberFactions asks for the second.}
      /f|factions claimline: factions.claim.line
      /f|factions coleader|setcoleader: factions.coleader
      /f|factions coords|coord: factions.coords
      /f|factions defaultrole|defaultrank|default|def: factions.defaultrank
      /f|factions deinvite|deinv: factions.deinvite
      /f|factions delhome: factions.delhome
      /f|factions description|desc: factions.description
      /f|factions disband: [factions.disband, {node: factions.disband.any, for: another faction, sometimes: true}]
      /f|factions friendlyfire|ff: factions.friendlyfire
      /f|factions invite|inv: factions.invite
      /f|factions join <faction> <player>: {needs: factions.join, others: factions.join.others}
      /f|factions kick: factions.kick
      /f|factions listclaims|listclaim: factions.listclaims
      /f|factions list|ls: factions.list
      /f|factions logins|login|logouts: factions.monitorlogins
      /f|factions mapheight|mh: factions.mapheight
      /f|factions missions|mission|objectives|objective: factions.missions
      /f|factions mod|setmod|officer|setofficer: factions.mod
      /f|factions modifypower|modpower|mp|pm: factions.modifypower
      /f|factions money|bank balance|b: [factions.money.balance, {node: factions.money.balance.any, for: another faction, sometimes: true}]
      /f|factions money|bank deposit|d: factions.money.deposit
      /f|factions money|bank withdraw|w|fp: factions.money.f2p
      /f|factions money|bank ff: factions.money.f2f
      /f|factions money|bank pf: factions.money.p2f
      /f|factions near|nearby: factions.near
      /f|factions noboom|explosions|toggleexplosions: factions.noboom
      /f|factions <word:peaceful|permanent|permanentpower>: factions.set<word>
      /f|factions perm|perms|permission|permissions: factions.permissions
      /f|factions power|pow <player>: {needs: factions.power, others: factions.power.any}
      /f|factions promote|demote: factions.promote
      /f|factions safeunclaimall|safedeclaimall: factions.managesafezone
      /f|factions save|saveall: factions.save
      /f|factions scoreboard|sb: factions.scoreboard
      /f|factions seechunk|sc: factions.seechunk
      /f|factions setwarp|sw|delwarp|dw|deletewarp: factions.setwarp
      /f|factions show|who: factions.show
      /f|factions status|s: factions.status
      /f|factions stealth|ninja: factions.stealth
      /f|factions stuck: factions.stuck
      /f|factions tag|rename: factions.tag
      /f|factions togglealliancechat|tac|ac: factions.togglealliancechat
      /f|factions top|t: factions.top
      /f|factions unclaim|declaim: factions.unclaim
      /f|factions unclaim|declaim 1: factions.unclaim
      /f|factions unclaim|declaim <radius>: [factions.unclaim, {node: factions.claim.radius, for: more than one chunk}]
      /f|factions unclaimall|declaimall: factions.unclaimall
      /f|factions upgrades|upgrade: factions.upgrades
      /f|factions version|ver: factions.version
      /f|factions warp|warps: factions.warp
      /f|factions warunclaimall|wardeclaimall: factions.managewarzone
  com.massivecraft.factions.Factions:
    versions:
      "1": {}
      "2":
        commands:
          /f: factions.basecommand
          /f <word:access|clean|config|disband|expansions|flag|home|invite|kick|leave|list|map|money|motd>: [factions.<word>, factions.basecommand]
          /f <word:claim|name|override|perm|player|powerboost|relation|sethome|setpower|status>: [factions.<word>, factions.basecommand]
          /f <word:territorytitles|title|unclaim|unsethome|unstuck>: [factions.<word>, factions.basecommand]
          /f <verb:claim|unclaim> <word:all|auto|circle|fill|one|square>: [factions.<verb>.<word>, factions.<verb>, factions.basecommand]
          /f access <word:faction|player|view>: [factions.access.<word>, factions.access, factions.basecommand]
          /f <verb:flag|perm> <word:list|set|show>: [factions.<verb>.<word>, factions.<verb>, factions.basecommand]
          /f invite <word:add|list|remove>: [factions.invite.<word>, factions.invite, factions.basecommand]
          /f money <word:balance|deposit|withdraw>: [factions.money.<word>, factions.money, factions.basecommand]
          /f powerboost <word:faction|player>: {needs: [factions.powerboost.<word>, factions.powerboost, factions.basecommand], sure: false}
          /f relation <word:list|set|wishes>: [factions.relation.<word>, factions.relation, factions.basecommand]
          /f create|new: [factions.create, factions.basecommand]
          /f description|desc: [factions.description, factions.basecommand]
          /f faction|f: [factions.faction, factions.basecommand]
          /f join <faction> <player>: {needs: [factions.join, factions.basecommand], others: factions.join.others}
          /f rank <who>: [factions.rank.show, factions.rank, factions.basecommand]
          /f rank <who> <action>: [factions.rank.action, factions.rank, factions.basecommand]
          /f rank <who> show: [factions.rank.show, factions.rank, factions.basecommand]
          /f seechunk|sc: [factions.seechunk, factions.basecommand]
          /f version|v: [factions.version, factions.basecommand]
      "3": {}
