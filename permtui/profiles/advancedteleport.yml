format: 1
plugin: AdvancedTeleport
checked: Niestrat99/AT-Rewritten at 897e05a, version 6.1.1
commands:
  /at|atp|adtp: at.member.core
  /at|atp|adtp <word:clearcache|export|help|import|info|particles|purge|reload>:
    needs: [at.member.core.<word> or at.admin.core.<word>, at.member.core]
  /<label:tpa|warps>: at.member.<label>
  /<label:delwarp|mirrorspawn|movewarp|removespawn|setwarp|tpo|tpohere>: at.admin.<label>
  /back <player>: {needs: at.member.back, others: at.admin.back}
  /toggletp <player>: {needs: at.member.toggletp, others: at.admin.toggletp}
  /homes <player>: {needs: at.member.homes, others: at.admin.homes}
  /<label:delhome|home|movehome|sethome> <home>: at.member.<label>
  /<label:delhome|home|movehome|sethome> <owner> <home>:
    needs: [at.member.<label>, {node: at.admin.<label>, for: a named player's home}]
    sure: false
    note: Without the second node, the first word is taken as one's own home.
  /setmainhome|setmhome <home>: at.member.setmainhome
  /setmainhome|setmhome <owner> <home>:
    needs: [at.member.setmainhome, {node: at.admin.setmainhome, for: a named player's home}]
    sure: false
    note: Without the second node, the first word is taken as one's own home.
  /spawn: at.member.spawn
  /spawn <name>: [at.member.spawn, {node: at.member.spawn.<name> or at.admin.spawn, for: that spawn}]
  /setspawn: at.admin.setspawn
  /setspawn <name>: [at.admin.setspawn, {node: at.admin.setspawn.other, for: a named spawn}]
  /setmainspawn: [at.admin.setmainspawn, {node: at.admin.setspawn, for: a spawn that is not set yet, sometimes: true}]
  /warp: at.member.warp
  /warp <warp>: [at.member.warp, {node: at.member.warp.<warp> or at.member.warp.*, for: that warp}]
  /tpaccept|tpayes|tpyes: at.member.yes
  /tpdeny|tpano|tpno: at.member.no
  /tpahere: at.member.here
  /tpalist: at.member.list
  /tpall|tpaall: at.admin.all
  /tpblock: at.member.block
  /tpunblock: at.member.unblock
  /tpcancel: at.member.cancel
  /tpoff: at.member.off
  /tpon: at.member.on
  /tploc: [at.admin.tploc, {node: at.admin.tploc.others, for: another player, sometimes: true}]
  /tpoffline|tpoffl: at.admin.tpoffline
  /tpofflinehere|tpofflh|tpofflhere: at.admin.tpofflinehere
  /tpr|rtp: at.member.tpr
  /tpr|rtp <world>: [at.member.tpr, {node: at.member.tpr.other, for: a named world}]
  /tpr|rtp <world> <player>: {needs: [at.member.tpr, {node: at.member.tpr.other, for: a named world}], others: at.admin.tpr.other}
switches:
  - {nodes: [at.member.home, at.member.sethome, at.member.delhome], key: use-homes, default: true, when-off: It leaves these to other plugins}
  - {nodes: [at.member.warp, at.member.warps], key: use-warps, default: true, when-off: It leaves these to other plugins}
  - {nodes: at.member.spawn, key: use-spawn, default: true, when-off: It leaves /spawn to other plugins}
  - {nodes: at.member.tpr, key: use-randomtp, default: true, when-off: It leaves /rtp to other plugins}
gives:
  - {key: default-permissions, to: players for whom nothing else decides}
