format: 1
plugin: HuskHomes
checked: WiIIiam278/HuskHomes at 7a2d09a, version 4.11
commands:
  /back: [huskhomes.command.back, {node: huskhomes.command.back.death, for: where the player died, sometimes: true}]
  /delhome: huskhomes.command.delhome
  /delwarp: huskhomes.command.delwarp
  /edithome <home>: huskhomes.command.edithome
  /edithome <home> <word:rename|description|relocate|privacy>: [huskhomes.command.edithome.<word>, huskhomes.command.edithome]
  /editwarp: huskhomes.command.editwarp
  /home: huskhomes.command.home
  /homelist|homes <player>: {needs: huskhomes.command.homelist, others: huskhomes.command.homelist.other}
  /huskhomes: huskhomes.command.huskhomes
  /huskhomes <word:about|help|reload|status|dump|homeslots|import|delete|update>: huskhomes.command.huskhomes.<word>
  /phome|publichome: huskhomes.command.phome
  /phomelist|phomes|publichomelist: huskhomes.command.phomelist
  /rtp <player>: {needs: huskhomes.command.rtp, others: huskhomes.command.rtp.other}
  /sethome: huskhomes.command.sethome
  /setspawn: huskhomes.command.setspawn
  /setwarp: huskhomes.command.setwarp
  /spawn <player>: {needs: huskhomes.command.spawn, others: huskhomes.command.spawn.other}
  /tp|tpo: [huskhomes.command.tp, {node: huskhomes.command.tp.coordinates, for: coordinates, sometimes: true}]
  /tpa: huskhomes.command.tpa
  /tpaall: huskhomes.command.tpaall
  /tpaccept|tpyes: huskhomes.command.tpaccept
  /tpahere: huskhomes.command.tpahere
  /tpall: huskhomes.command.tpall
  /tpdecline|tpno|tpdeny: huskhomes.command.tpdecline
  /tphere|tpohere: huskhomes.command.tphere
  /tpignore: huskhomes.command.tpignore
  /tpoffline: huskhomes.command.tpoffline
  /warp <warp>:
    needs: [huskhomes.command.warp, {node: huskhomes.warp.<warp>, for: that warp, if: general.permission_restrict_warps}]
  /warplist|warps: huskhomes.command.warplist
switches:
  - {nodes: huskhomes.warp.*, key: general.permission_restrict_warps, when-off: HuskHomes does not ask for it}
limits:
  homes:
    nodes: huskhomes.max_homes.<number>
    otherwise: {key: general.max_homes, default: 10}
    stacks: general.stack_permission_limits
    spent-by: huskhomes.command.sethome
  public-homes:
    nodes: huskhomes.max_public_homes.<number>
    otherwise: {key: general.max_public_homes, default: 10}
    stacks: general.stack_permission_limits
defaults:
  huskhomes.command.back: true
  huskhomes.command.back.death: true
  huskhomes.command.back.previous: true
  huskhomes.command.delhome: true
  huskhomes.command.edithome: true
  huskhomes.command.edithome.rename: true
  huskhomes.command.edithome.description: true
  huskhomes.command.edithome.relocate: true
  huskhomes.command.edithome.privacy: true
  huskhomes.command.home: true
  huskhomes.command.homelist: true
  huskhomes.command.huskhomes: true
  huskhomes.command.huskhomes.about: true
  huskhomes.command.huskhomes.help: true
  huskhomes.command.phome: true
  huskhomes.command.phomelist: true
  huskhomes.command.rtp: true
  huskhomes.command.sethome: true
  huskhomes.command.spawn: true
  huskhomes.command.tpa: true
  huskhomes.command.tpaccept: true
  huskhomes.command.tpahere: true
  huskhomes.command.tpdecline: true
  huskhomes.command.tpignore: true
  huskhomes.command.warp: true
  huskhomes.command.warplist: true
