format: 1
plugin: nucleus
checked: NucleusPowered/Nucleus at 3f40e12, version 3.0; the switch for kits at 1.4.2
folder: config/nucleus
commands:
  /kit <kit>:
    needs:
      - nucleus.kit.base
      - {node: nucleus.kits.<kit>, for: that kit, if: {file: main.conf, key: kit.separate-permissions, default: true}}
  /warp <warp>:
    needs:
      - nucleus.warp.base
      - {node: nucleus.warps.<warp>, for: that warp, if: {file: main.conf, key: warp.separate-permissions}}
  /afkkick|kickafk: nucleus.afkkick.base
  /afkrefresh: nucleus.afkrefresh.base
  /afk|away: nucleus.afk.base
  /anvil: nucleus.anvil.base
  /back|return: nucleus.back.base
  /ban: nucleus.ban.base
  /basicactionbar: nucleus.basicactionbar.base
  /basicsubtitle: nucleus.basicsubtitle.base
  /basictitle: nucleus.basictitle.base
  /blockinfo: nucleus.blockinfo.base
  /blockzap|zapblock: nucleus.blockzap.base
  /broadcast|bcast|bc: nucleus.broadcast.base
  /checkban: nucleus.checkban.base
  /checkjail: nucleus.jail.checkjail.base
  /checkjailed: nucleus.checkjailed.base
  /checkmute: nucleus.checkmute.base
  /checkmuted: nucleus.checkmuted.base
  /checknotes|notes: nucleus.note.base
  /clearback: nucleus.clearback.base
  /clearnotes|removeallnotes: nucleus.clearnotes.base
  /clear|clearinv|clearinventory|ci|clearinvent: nucleus.clear.base
  /commandinfo: nucleus.commandinfo.base
  /commandspy: nucleus.commandspy.base
  /delnick|delnickname|deletenick: nucleus.nick.base
  /docgen: nucleus.nucleus.docgen.base
  /enchantingtable|enchanttable|etable: nucleus.enchantingtable.base
  /enchant|enchantment: nucleus.enchant.base
  /enderchest|ec|echest: nucleus.enderchest.base
  /entityinfo: nucleus.entityinfo.base
  /exp|experience|xp give: nucleus.exp.give.base
  /exp|experience|xp set: nucleus.exp.set.base
  /exp|experience|xp take: nucleus.exp.take.base
  /exp|experience|xp: nucleus.exp.base
  /extinguish|ext: nucleus.extinguish.base
  /feed|eat: nucleus.feed.base
  /firstspawn: nucleus.firstspawn.base
  /fly: nucleus.fly.base
  /freezeplayer|freeze: nucleus.freezeplayer.base
  /gamemode|gm: nucleus.gamemode.base
  /getfromip: nucleus.getfromip.base
  /getpos|coords|position|whereami|getlocation|getloc: nucleus.getpos.base
  /gettime|time add: {needs: nucleus.time.set.base, aliases: [/addtime, /timeadd]}
  /gettime|time set: {needs: nucleus.time.set.base, aliases: [/settime, /timeset]}
  /gettime|time: nucleus.time.base
  /globalmute: nucleus.globalmute.base
  /gma|adventure: [nucleus.gamemode.base, nucleus.gamemode.modes.adventure]
  /gmc|creative: [nucleus.gamemode.base, nucleus.gamemode.modes.creative]
  /gmsp|spectator: [nucleus.gamemode.base, nucleus.gamemode.modes.spectator]
  /gms|survival: [nucleus.gamemode.base, nucleus.gamemode.modes.survival]
  /gmt: [nucleus.gamemode.base, nucleus.gamemode.modes.spectator, nucleus.gamemode.modes.creative]
  /god|invuln|invulnerability: nucleus.god.base
  /hat|head: nucleus.hat.base
  /heal: nucleus.heal.base
  /helpop: nucleus.helpop.base
  /home delete|del: {needs: nucleus.home.base, aliases: [/deletehome, /delhome]}
  /home limit: nucleus.home.limit.base
  /home list: {needs: nucleus.home.list.base, aliases: [/listhomes, /homes]}
  /home set: {needs: nucleus.home.set.base, aliases: [/homeset, /sethome]}
  /home: nucleus.home.base
  /ignite|burn: nucleus.ignite.base
  /info|einfo: nucleus.info.base
  /invsee: nucleus.invsee.base
  /iteminfo|itemdb: nucleus.iteminfo.base
  /itemname clear: {needs: nucleus.itemname.clear.base, aliases: [/clearitemname, /resetitemname]}
  /itemname set: {needs: nucleus.itemname.set.base, aliases: [/setitemname, /renameitem]}
  /itemname: nucleus.itemname.base
  /jail: nucleus.jail.base
  /jails delete|del|remove: {needs: nucleus.jail.delete.base, aliases: [/deljail, /rmjail, /deletejail]}
  /jails set: {needs: nucleus.jail.set.base, aliases: [/setjail, /createjail]}
  /jails tp: nucleus.jail.tp.base
  /jails: nucleus.jail.list.base
  /jump|j|jmp: nucleus.jump.base
  /kick: nucleus.kick.base
  /kickall: nucleus.kickall.base
  /kill: nucleus.kill.base
  /killentity: nucleus.killentity.base
  /kit autoredeem: nucleus.kit.autoredeem.base
  /kit command|commands add|+: nucleus.kit.command.add.base
  /kit command|commands clear: nucleus.kit.command.remove.base
  /kit command|commands remove|del|-: nucleus.kit.command.remove.base
  /kit command|commands: nucleus.kit.command.base
  /kit cooldown|setcooldown|setinterval: nucleus.kit.setcooldown.base
  /kit cost|setcost: nucleus.kit.cost.base
  /kit create|add: nucleus.kit.create.base
  /kit edit|ed: nucleus.kit.edit.base
  /kit give: nucleus.kit.give.base
  /kit hidden: nucleus.kit.hidden.base
  /kit info: nucleus.kit.info.base
  /kit list|ls: {needs: nucleus.kit.list.base, aliases: [/kits]}
  /kit onetime|setonetime: nucleus.kit.onetime.base
  /kit permissionbypass: nucleus.kit.permissionbypass.base
  /kit reload: nucleus.kit.reload.base
  /kit remove|del|delete: nucleus.kit.remove.base
  /kit rename: nucleus.kit.rename.base
  /kit resetusage|reset: nucleus.kit.resetusage.base
  /kit setfirstjoin|firstjoin: nucleus.kit.setfirstjoin.base
  /kit set|update|setfrominventory: nucleus.kit.set.base
  /kit toggleredeemmessage|togglemessage: nucleus.kit.toggleredeemmessage.base
  /kit view: nucleus.kit.view.base
  /kittycannon|kc: nucleus.kittycannon.base
  /lightning|strike|smite|thor|shock: nucleus.lightning.base
  /list|listplayers|ls: nucleus.list.base
  /lockweather|killweather: nucleus.lockweather.base
  /lore add: nucleus.lore.set.base
  /lore clear: nucleus.lore.set.base
  /lore delete: nucleus.lore.set.base
  /lore edit: nucleus.lore.set.base
  /lore insert: nucleus.lore.set.base
  /lore set: nucleus.lore.set.base
  /lore: nucleus.lore.base
  /mail|email clear: nucleus.mail.base
  /mail|email other|o: nucleus.mail.other.base
  /mail|email send|s: {needs: nucleus.mail.send.base, aliases: [/sendmail]}
  /mail|email: nucleus.mail.base
  /message|m|msg|whisper|w|t: nucleus.message.base
  /me|action: nucleus.me.base
  /more|stack: nucleus.more.base
  /motd: nucleus.motd.base
  /msgtoggle|messagetoggle|mtoggle: nucleus.msgtoggle.base
  /mute: nucleus.mute.base
  /nameban: nucleus.nameban.base
  /nameunban|namepardon: nucleus.nameban.unban.base
  /near: nucleus.near.base
  /nick|nickname: nucleus.nick.base
  /note|addnote: nucleus.note.notify
  /nucleus clearcache: nucleus.nucleus.clearcache.base
  /nucleus compatibility|compat: nucleus.nucleus.compatibility.base
  /nucleus debug refreshuniquevisitors: nucleus.nucleus.debug.refreshuniquevisitors.base
  /nucleus debug verifycmds: nucleus.nucleus.debug.verifycmds
  /nucleus debug: nucleus.nucleus.debug.base
  /nucleus getuser: nucleus.nucleus.getuser.base
  /nucleus info: nucleus.nucleus.info.base
  /nucleus printperms: nucleus.nucleus.printperms.base
  /nucleus rebuildusercache: nucleus.nucleus.rebuildusercache.base
  /nucleus reload: nucleus.nucleus.reload.base
  /nucleus resetfirstjoin: nucleus.nucleus.resetfirstjoin.base
  /nucleus resetuser: nucleus.nucleus.resetuser.base
  /nucleus save: nucleus.nucleus.save.base
  /nucleus: nucleus.nucleus.base
  /ping: nucleus.ping.base
  /plainbroadcast|pbcast|pbc: nucleus.plainbroadcast.base
  /powertool|pt delete|del|rm|remove: nucleus.powertool.base
  /powertool|pt list|ls: nucleus.powertool.base
  /powertool|pt: nucleus.powertool.base
  /realname: nucleus.realname.base
  /removenote|deletenote|delnote: nucleus.removenote.base
  /repair|mend|fix: nucleus.repair.base
  /reply|r: nucleus.message.base
  /rocket: nucleus.rocket.base
  /rtp|randomteleport|rteleport: nucleus.rtp.base
  /rules: nucleus.rules.base
  /seen|seenplayer|lookup: nucleus.seen.base
  /serverlist|sl message|m: nucleus.serverlist.message.base
  /serverlist|sl: nucleus.serverlist.base
  /serverstat|uptime: nucleus.serverstat.base
  /servertime|realtime: nucleus.servertime.base
  /setfirstspawn del|rm: nucleus.firstspawn.remove.base
  /setfirstspawn: nucleus.firstspawn.set.base
  /setnucleuslanguage|setnuclang: nucleus.userprefs.base
  /setspawn: nucleus.setspawn.base
  /showitemattributes|showattributes: nucleus.showitemattributes.base
  /skull: nucleus.skull.base
  /socialspy: nucleus.socialspy.base
  /spawn other: nucleus.spawn.other.base
  /spawn: nucleus.spawn.base
  /spawnmob|spawnentity|mobspawn: nucleus.spawnmob.base
  /speed: nucleus.speed.base
  /staffchat|sc|a: nucleus.staffchat.base
  /stop: nucleus.stop.base
  /sudo: nucleus.sudo.base
  /suicide: nucleus.suicide.base
  /teleport|tele|tp: nucleus.teleport.teleport.base
  /tellplain|plaintell|ptell: nucleus.tellplain.base
  /tempban: nucleus.tempban.base
  /thru|through: nucleus.thru.base
  /toggle: nucleus.powertool.base
  /toggleviewstaffchat|vsc|togglevsc: nucleus.staffchat.base
  /top|tosurface|totop: nucleus.top.base
  /tpaall|tpaskall: nucleus.teleport.tpaall.base
  /tpaccept|teleportaccept|tpyes: nucleus.teleport.tpaccept.base
  /tpahere|tpaskhere|teleportaskhere: nucleus.teleport.tpahere.base
  /tpall|tpallhere: nucleus.teleport.tpall.base
  /tpa|teleportask|call|tpask: nucleus.teleport.tpa.base
  /tpdeny|teleportdeny|tpno: nucleus.teleport.tpdeny.base
  /tphere|tph: nucleus.teleport.tphere.base
  /tppos: nucleus.teleport.tppos.base
  /tptoggle: nucleus.teleport.tptoggle.base
  /trash: nucleus.trash.base
  /unban|pardon: nucleus.tempban.base
  /unjail: nucleus.jail.unjail
  /unmute: nucleus.mute.unmute
  /unsignbook|unsign: nucleus.unsignbook.base
  /unstuck: nucleus.unstuck.base
  /update-messages: nucleus.nucleus.update-messages.base
  /vanishonlogin|vonlogin: nucleus.vanish.onlogin
  /vanish|v: nucleus.vanish.base
  /voice: nucleus.globalmute.voice.base
  /warp category list: nucleus.warp.category.list.base
  /warp category removedescription: nucleus.warp.category.description.base
  /warp category removedisplayname: nucleus.warp.category.displayname.base
  /warp category setdescription: nucleus.warp.category.description.base
  /warp category setdisplayname: nucleus.warp.category.displayname.base
  /warp category: nucleus.warp.category.base
  /warp cost|setcost: nucleus.warp.cost.base
  /warp delete|del: {needs: nucleus.warp.delete.base, aliases: [/delwarp, /remwarp, /rmwarp]}
  /warp list: {needs: nucleus.warp.list.base, aliases: [/warps]}
  /warp set: {needs: nucleus.warp.set.base, aliases: [/setwarp, /warpset]}
  /warp setcategory: nucleus.warp.setcategory.base
  /warp setdescription: nucleus.warp.setdescription.base
  /weather: nucleus.weather.base
  /workbench|wb|craft: nucleus.workbench.base
  /world|nworld|nucleusworld border reset: nucleus.world.border.set.base
  /world|nworld|nucleusworld border set: nucleus.world.border.set.base
  /world|nworld|nucleusworld border: nucleus.world.border.base
  /world|nworld|nucleusworld clone|copy: nucleus.world.clone.base
  /world|nworld|nucleusworld create: nucleus.world.create.base
  /world|nworld|nucleusworld delete|del: nucleus.world.delete.base
  /world|nworld|nucleusworld gamerule set: nucleus.world.gamerule.set.base
  /world|nworld|nucleusworld gamerule: nucleus.world.gamerule.base
  /world|nworld|nucleusworld info: nucleus.world.list.base
  /world|nworld|nucleusworld list|ls: {needs: nucleus.world.list.base, aliases: [/worlds]}
  /world|nworld|nucleusworld load: nucleus.world.load.base
  /world|nworld|nucleusworld rename: nucleus.world.rename.base
  /world|nworld|nucleusworld setdifficulty|difficulty: nucleus.world.setdifficulty.base
  /world|nworld|nucleusworld setgamemode|setgm|gamemode|gm: nucleus.world.setgamemode.base
  /world|nworld|nucleusworld sethardcore: nucleus.world.sethardcore.base
  /world|nworld|nucleusworld setloadonstartup: nucleus.world.setloadonstartup.base
  /world|nworld|nucleusworld setpvpenabled|setpvp: nucleus.world.setpvpenabled.base
  /world|nworld|nucleusworld setspawn: nucleus.world.setspawn.base
  /world|nworld|nucleusworld spawn: nucleus.world.spawn.base
  /world|nworld|nucleusworld teleport|tp: nucleus.world.teleport.base
  /world|nworld|nucleusworld unload: nucleus.world.unload.base
  /world|nworld|nucleusworld: nucleus.world.base
switches:
  - {nodes: nucleus.kits.*, file: main.conf, key: kit.separate-permissions, default: true, when-off: Nucleus does not ask for it}
  - {nodes: nucleus.warps.*, file: main.conf, key: warp.separate-permissions, when-off: Nucleus does not ask for it}
  - {nodes: nucleus.worlds.*, file: main.conf, key: world.separate-permissions, when-off: Nucleus does not ask for it}
limits:
  homes: {nodes: meta.home-count.<number>, least: 1, otherwise: 1, unlimited: nucleus.home.set.unlimited, spent-by: nucleus.home.set.base}
nodes:
  nucleus.home.set.unlimited: Set any number of homes, whatever the option home-count says
