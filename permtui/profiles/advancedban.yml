format: 1
plugin: AdvancedBan
checked: DevLeoko/AdvancedBan at 2af7d93, version 2.3.0
commands:
  /advancedban: []
  /advancedban <word:help|reload>: ab.<word>
  /ban: ab.ban.perma
  /tempban: ab.ban.temp
  /ipban|banip|ban-ip: ab.ipban.perma
  /tempipban|tipban: ab.ipban.temp
  /mute: ab.mute.perma
  /tempmute: ab.mute.temp
  /warn: ab.warn.perma
  /tempwarn: ab.warn.temp
  /kick: ab.kick.use
  /note: ab.note.use
  /unban: ab.ban.undo
  /unmute: ab.mute.undo
  /unwarn: ab.warn.undo
  /unnote: ab.note.undo
  /unpunish: ab.all.undo
  /change-reason: ab.changereason
  /banlist: ab.banlist
  /history: ab.history
  /check: ab.check
  /systemprefs: ab.systemprefs
  /warns: ab.warns.own
  /warns <number>: ab.warns.own
  /warns <player>: ab.warns.other
  /notes: ab.notes.own
  /notes <number>: ab.notes.own
  /notes <player>: ab.notes.other
switches:
  - {nodes: ab.*, key: EnableAllPermissionNodes, when-on: "a shorter node that ends in .all, such as ab.all, does as well"}
