format: 1
plugin: AdvancedTeleport
checked: Niestrat99/AT-Rewritten at 897e05a, version 6.1.1
packages: {io.github.niestrat99.advancedteleport: {}}
commands:
  /at|atp|adtp: at.member.core
  /at|atp|adtp <word:clearcache|export|help|import|info|particles|purge|reload>:
    needs: [at.member.core.<word> or at.admin.core.<word>, at.member.core]
  /tpa: {needs: at.member.tpa, if: &basic {key: use-basic-teleport-features, default: true}, unless: {key: disabled-commands, has: tpa}}
  /tpaccept|tpayes|tpyes: {needs: at.member.yes, if: *basic, unless: {key: disabled-commands, has: tpaccept}}
  /tpdeny|tpano|tpno: {needs: at.member.no, if: *basic, unless: {key: disabled-commands, has: tpdeny}}
  /tpahere: {needs: at.member.here, if: *basic, unless: {key: disabled-commands, has: tpahere}}
  /tpalist: {needs: at.member.list, if: *basic, unless: {key: disabled-commands, has: tpalist}}
  /tpall|tpaall: {needs: at.admin.all, if: *basic, unless: {key: disabled-commands, has: tpall}}
  /tpblock: {needs: at.member.block, if: *basic, unless: {key: disabled-commands, has: tpblock}}
  /tpunblock: {needs: at.member.unblock, if: *basic, unless: {key: disabled-commands, has: tpunblock}}
  /tpcancel: {needs: at.member.cancel, if: *basic, unless: {key: disabled-commands, has: tpcancel}}
  /tpoff: {needs: at.member.off, if: *basic, unless: {key: disabled-commands, has: tpoff}}
  /tpon: {needs: at.member.on, if: *basic, unless: {key: disabled-commands, has: tpon}}
  /tpo: {needs: at.admin.tpo, if: *basic, unless: {key: disabled-commands, has: tpo}}
  /tpohere: {needs: at.admin.tpohere, if: *basic, unless: {key: disabled-commands, has: tpohere}}
  /tpoffline|tpoffl: {needs: at.admin.tpoffline, if: *basic, unless: {key: disabled-commands, has: tpoffline}}
  /tpofflinehere|tpofflh|tpofflhere: {needs: at.admin.tpofflinehere, if: *basic, unless: {key: disabled-commands, has: tpofflinehere}}
  /tploc:
    needs: [at.admin.tploc, {node: at.admin.tploc.others, for: another player, sometimes: true}]
    if: *basic
    unless: {key: disabled-commands, has: tploc}
  /back <player>: {needs: at.member.back, others: at.admin.back, if: *basic, unless: {key: disabled-commands, has: back}}
  /toggletp <player>: {needs: at.member.toggletp, others: at.admin.toggletp, if: *basic, unless: {key: disabled-commands, has: toggletp}}
  /homes <player>:
    needs: at.member.homes
    others: at.admin.homes
    if: &homes {key: use-homes, default: true}
    unless: {key: disabled-commands, has: homes}
  /home <home>: {needs: at.member.home, if: *homes, unless: {key: disabled-commands, has: home}}
  /home <owner> <home>:
    needs: [at.member.home, {node: at.admin.home, for: a named player's home}]
    sure: false
    note: &own Without the second node, the first word is taken as one's own home.
    if: *homes
    unless: {key: disabled-commands, has: home}
  /sethome <home>: {needs: at.member.sethome, if: *homes, unless: {key: disabled-commands, has: sethome}}
  /sethome <owner> <home>:
    needs: [at.member.sethome, {node: at.admin.sethome, for: a named player's home}]
    sure: false
    note: *own
    if: *homes
    unless: {key: disabled-commands, has: sethome}
  /delhome <home>: {needs: at.member.delhome, if: *homes, unless: {key: disabled-commands, has: delhome}}
  /delhome <owner> <home>:
    needs: [at.member.delhome, {node: at.admin.delhome, for: a named player's home}]
    sure: false
    note: *own
    if: *homes
    unless: {key: disabled-commands, has: delhome}
  /movehome <home>: {needs: at.member.movehome, if: *homes, unless: {key: disabled-commands, has: movehome}}
  /movehome <owner> <home>:
    needs: [at.member.movehome, {node: at.admin.movehome, for: a named player's home}]
    sure: false
    note: *own
    if: *homes
    unless: {key: disabled-commands, has: movehome}
  /setmainhome|setmhome <home>: {needs: at.member.setmainhome, if: *homes, unless: {key: disabled-commands, has: setmainhome}}
  /setmainhome|setmhome <owner> <home>:
    needs: [at.member.setmainhome, {node: at.admin.setmainhome, for: a named player's home}]
    sure: false
    note: *own
    if: *homes
    unless: {key: disabled-commands, has: setmainhome}
  /spawn: {needs: at.member.spawn, if: &spawn {key: use-spawn, default: true}, unless: {key: disabled-commands, has: spawn}}
  /spawn <name>:
    needs: [at.member.spawn, {node: at.member.spawn.<name> or at.admin.spawn, for: that spawn}]
    if: *spawn
    unless: {key: disabled-commands, has: spawn}
  /setspawn: {needs: at.admin.setspawn, if: *spawn, unless: {key: disabled-commands, has: setspawn}}
  /setspawn <name>:
    needs: [at.admin.setspawn, {node: at.admin.setspawn.other, for: a named spawn}]
    if: *spawn
    unless: {key: disabled-commands, has: setspawn}
  /setmainspawn:
    needs: [at.admin.setmainspawn, {node: at.admin.setspawn, for: a spawn that is not set yet, sometimes: true}]
    if: *spawn
    unless: {key: disabled-commands, has: setmainspawn}
  /mirrorspawn: {needs: at.admin.mirrorspawn, if: *spawn, unless: {key: disabled-commands, has: mirrorspawn}}
  /removespawn: {needs: at.admin.removespawn, if: *spawn, unless: {key: disabled-commands, has: removespawn}}
  /warp: {needs: at.member.warp, if: &warps {key: use-warps, default: true}, unless: {key: disabled-commands, has: warp}}
  /warp <warp>:
    needs: [at.member.warp, {node: at.member.warp.<warp>, for: that warp}]
    if: *warps
    unless: {key: disabled-commands, has: warp}
  /warps: {needs: at.member.warps, if: *warps, unless: {key: disabled-commands, has: warps}}
  /delwarp: {needs: at.admin.delwarp, if: *warps, unless: {key: disabled-commands, has: delwarp}}
  /movewarp: {needs: at.admin.movewarp, if: *warps, unless: {key: disabled-commands, has: movewarp}}
  /setwarp: {needs: at.admin.setwarp, if: *warps, unless: {key: disabled-commands, has: setwarp}}
  /tpr|rtp: {needs: at.member.tpr, if: &random {key: use-randomtp, default: true}, unless: {key: disabled-commands, has: tpr}}
  /tpr|rtp <world> <player>:
    needs: [at.member.tpr, {node: at.member.tpr.other, for: a named world}]
    others: at.admin.tpr.other
    if: *random
    unless: {key: disabled-commands, has: tpr}
switches:
  - {nodes: at.member.tpr, key: disabled-commands, has: rtp, when-on: It leaves /rtp and /tpr to other plugins}
gives:
  - {key: default-permissions, to: players for whom nothing else decides}
