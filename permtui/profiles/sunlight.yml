format: 1
plugin: SunLight
checked: nulli0n/SunLight-spigot at 16dbbb1, version 3.17.0
packages: {su.nightexpress.sunlight: {}}
# Earlier versions had another command system.
versions:
  "3": {}
  "3.17":
    commands:
      /tpa:
        needs: sunlight.ptp.command.request
        if: &ptp {file: modules.yml, key: Modules.ptp.Enabled, default: true}
        unless: {file: commands/ptp.yml, key: LiteralNodes.request.Enabled, has: "false"}
      /tpahere:
        needs: sunlight.ptp.command.invite
        if: *ptp
        unless: {file: commands/ptp.yml, key: LiteralNodes.invite.Enabled, has: "false"}
      /tpyes:
        needs: sunlight.ptp.command.accept
        if: *ptp
        unless: {file: commands/ptp.yml, key: LiteralNodes.ptp_accept.Enabled, has: "false"}
      /tpno:
        needs: sunlight.ptp.command.decline
        if: *ptp
        unless: {file: commands/ptp.yml, key: LiteralNodes.ptp_decline.Enabled, has: "false"}
      /home:
        needs: sunlight.homes.command.homes.teleport
        if: &homes {file: modules.yml, key: Modules.homes.Enabled, default: true}
        unless: {file: commands/homes-common.yml, key: LiteralNodes.teleport.Enabled, has: "false"}
      /sethome:
        needs: sunlight.homes.command.homes.set
        if: *homes
        unless: {file: commands/homes-common.yml, key: LiteralNodes.set.Enabled, has: "false"}
      /delhome:
        needs: sunlight.homes.command.homes.delete
        if: *homes
        unless: {file: commands/homes-common.yml, key: LiteralNodes.delete.Enabled, has: "false"}
      /visithome:
        needs: sunlight.homes.command.homes.visit
        if: *homes
        unless: {file: commands/homes-common.yml, key: LiteralNodes.visit.Enabled, has: "false"}
      /homelist <player>:
        needs: sunlight.homes.command.homes.list
        others: sunlight.homes.command.homes.list.others
        if: *homes
        unless: {file: commands/homes-common.yml, key: LiteralNodes.list.Enabled, has: "false"}
      /spawn <name> <player>:
        needs: [sunlight.spawns.command.spawns.teleport, {node: sunlight.spawns.spawn.<name>, for: one that asks for its own node, sometimes: true}]
        others: sunlight.spawns.command.spawns.teleport.others
        if: &spawns {file: modules.yml, key: Modules.spawns.Enabled, default: true}
        unless: {file: commands/spawn.yml, key: LiteralNodes.spawn_teleport.Enabled, has: "false"}
      /setspawn:
        needs: sunlight.spawns.command.spawns.create
        if: *spawns
        unless: {file: commands/spawn.yml, key: LiteralNodes.spawn_create.Enabled, has: "false"}
      /warp <name> <player>:
        needs: [sunlight.warps.command.warps.teleport, {node: sunlight.warps.warp.<name>, for: one that asks for its own node, sometimes: true}]
        others: sunlight.warps.command.warps.teleport.others
        if: &warps {file: modules.yml, key: Modules.warps.Enabled, default: true}
        unless: {file: commands/warps.yml, key: LiteralNodes.jump.Enabled, has: "false"}
      /setwarp:
        needs: sunlight.warps.command.warps.create
        if: *warps
        unless: {file: commands/warps.yml, key: LiteralNodes.create.Enabled, has: "false"}
      /delwarp:
        needs: sunlight.warps.command.warps.delete
        if: *warps
        unless: {file: commands/warps.yml, key: LiteralNodes.delete.Enabled, has: "false"}
      /warplist <player>:
        needs: sunlight.warps.command.warps.list
        others: sunlight.warps.command.warps.list.others
        if: *warps
        unless: {file: commands/warps.yml, key: LiteralNodes.menu.Enabled, has: "false"}
      /back <player>:
        needs: sunlight.backlocation.command.back
        others: sunlight.backlocation.command.back.others
        if: &backlocation {file: modules.yml, key: Modules.back_location.Enabled, default: true}
        unless: {file: commands/back.yml, key: LiteralNodes.back.Enabled, has: "false"}
      /deathback <player>:
        needs: sunlight.backlocation.command.deathback
        others: sunlight.backlocation.command.deathback.others
        if: *backlocation
        unless: {file: commands/deathback.yml, key: LiteralNodes.deathback.Enabled, has: "false"}
      /rtp:
        needs: sunlight.rtp.command.rtp
        if: &rtp {file: modules.yml, key: Modules.rtp.Enabled, default: true}
        unless: {file: commands/rtp.yml, key: LiteralNodes.rtp.Enabled, has: "false"}
      /kit <name>:
        needs: [sunlight.kits.command.kits.get, {node: sunlight.kits.kit.<name>, for: one that asks for its own node, sometimes: true}]
        if: &kits {file: modules.yml, key: Modules.kits.Enabled, default: true}
        unless: {file: commands/kits-commons.yml, key: LiteralNodes.get.Enabled, has: "false"}
      /msg:
        needs: sunlight.chat.command.conversations.send
        if: &chat {file: modules.yml, key: Modules.chat.Enabled, default: true}
        unless: {file: commands/chat-conversations.yml, key: LiteralNodes.message.Enabled, has: "false"}
      /reply:
        needs: sunlight.chat.command.conversations.reply
        if: *chat
        unless: {file: commands/chat-conversations.yml, key: LiteralNodes.reply.Enabled, has: "false"}
      /afk <player>:
        needs: sunlight.afk.command.afk
        others: sunlight.afk.command.afk.others
        if: &afk {file: modules.yml, key: Modules.afk.Enabled, default: true}
        unless: {file: commands/afk.yml, key: LiteralNodes.toggle.Enabled, has: "false"}
      /vanish <player>:
        needs: sunlight.vanish.command.vanish
        others: sunlight.vanish.command.vanish.others
        if: &vanish {file: modules.yml, key: Modules.vanish.Enabled, default: true}
        unless: {file: commands/vanish.yml, key: LiteralNodes.toggle.Enabled, has: "false"}
      /fly <player>:
        needs: sunlight.essential.command.fly
        others: sunlight.essential.command.fly.others
        if: &essential {file: modules.yml, key: Modules.essential.Enabled, default: true}
        unless: {file: commands/fly.yml, key: LiteralNodes.toggle.Enabled, has: "false"}
      /gms <player>:
        needs: sunlight.essential.command.gamemode.survival
        others: sunlight.essential.command.gamemode.others
        if: *essential
        unless: {file: commands/gamemode.yml, key: LiteralNodes.survival.Enabled, has: "false"}
      /gmc <player>:
        needs: sunlight.essential.command.gamemode.creative
        others: sunlight.essential.command.gamemode.others
        if: *essential
        unless: {file: commands/gamemode.yml, key: LiteralNodes.creative.Enabled, has: "false"}
      /gma <player>:
        needs: sunlight.essential.command.gamemode.adventure
        others: sunlight.essential.command.gamemode.others
        if: *essential
        unless: {file: commands/gamemode.yml, key: LiteralNodes.adventure.Enabled, has: "false"}
      /gmsp <player>:
        needs: sunlight.essential.command.gamemode.spectator
        others: sunlight.essential.command.gamemode.others
        if: *essential
        unless: {file: commands/gamemode.yml, key: LiteralNodes.spectator.Enabled, has: "false"}
      /gm|gamemode <mode:adventure|creative|spectator|survival> <player>:
        needs: [sunlight.essential.command.gamemode.<mode>, sunlight.essential.command.gamemode.root]
        others: sunlight.essential.command.gamemode.others
        if: *essential
        sure: false
    renames:
      /tpa: {file: commands/ptp.yml, key: LiteralNodes.request.Aliases, default: tpa call}
      /tpahere: {file: commands/ptp.yml, key: LiteralNodes.invite.Aliases, default: tpahere tpi}
      /tpyes: {file: commands/ptp.yml, key: LiteralNodes.ptp_accept.Aliases, default: tpyes}
      /tpno: {file: commands/ptp.yml, key: LiteralNodes.ptp_decline.Aliases, default: tpno}
      /home: {file: commands/homes-common.yml, key: LiteralNodes.teleport.Aliases, default: home}
      /sethome: {file: commands/homes-common.yml, key: LiteralNodes.set.Aliases, default: sethome}
      /delhome: {file: commands/homes-common.yml, key: LiteralNodes.delete.Aliases, default: delhome}
      /visithome: {file: commands/homes-common.yml, key: LiteralNodes.visit.Aliases, default: visithome}
      /homelist: {file: commands/homes-common.yml, key: LiteralNodes.list.Aliases, default: homelist}
      /spawn: {file: commands/spawn.yml, key: LiteralNodes.spawn_teleport.Aliases, default: spawn}
      /setspawn: {file: commands/spawn.yml, key: LiteralNodes.spawn_create.Aliases, default: setspawn}
      /warp: {file: commands/warps.yml, key: LiteralNodes.jump.Aliases, default: warp}
      /setwarp: {file: commands/warps.yml, key: LiteralNodes.create.Aliases, default: setwarp}
      /delwarp: {file: commands/warps.yml, key: LiteralNodes.delete.Aliases, default: delwarp}
      /warplist: {file: commands/warps.yml, key: LiteralNodes.menu.Aliases, default: warplist}
      /back: {file: commands/back.yml, key: LiteralNodes.back.Aliases, default: back}
      /deathback: {file: commands/deathback.yml, key: LiteralNodes.deathback.Aliases, default: deathback dback}
      /rtp: {file: commands/rtp.yml, key: LiteralNodes.rtp.Aliases, default: rtp wild}
      /kit: {file: commands/kits-commons.yml, key: LiteralNodes.get.Aliases, default: kit}
      /msg: {file: commands/chat-conversations.yml, key: LiteralNodes.message.Aliases, default: msg pm whisper w tell}
      /reply: {file: commands/chat-conversations.yml, key: LiteralNodes.reply.Aliases, default: reply r}
      /afk: {file: commands/afk.yml, key: LiteralNodes.toggle.Aliases, default: afk}
      /vanish: {file: commands/vanish.yml, key: LiteralNodes.toggle.Aliases, default: vanish}
      /fly: {file: commands/fly.yml, key: LiteralNodes.toggle.Aliases, default: fly togglefly}
      /gms: {file: commands/gamemode.yml, key: LiteralNodes.survival.Aliases, default: gms survival}
      /gmc: {file: commands/gamemode.yml, key: LiteralNodes.creative.Aliases, default: gmc creative}
      /gma: {file: commands/gamemode.yml, key: LiteralNodes.adventure.Aliases, default: gma adventure}
      /gmsp: {file: commands/gamemode.yml, key: LiteralNodes.spectator.Aliases, default: gmsp spectator}
