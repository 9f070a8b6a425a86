format: 1
plugin: BanManager
checked: BanManagement/BanManager at 470869d, version 7.11
packages: {me.confuser.banmanager: {}}
commands:
  /alts|bmalts: bm.command.alts
  /ban|bmban: [bm.command.ban, {node: bm.command.ban.offline, for: a player who is offline, sometimes: true}]
  /banall|bmbanall: bm.command.banall
  /banip|bmbanip: bm.command.banip
  /banipall|bmbanipall: bm.command.banipall
  /dwarn|bmdwarn: bm.command.dwarn
  /kick|bmkick: bm.command.kick
  /kickall|bmkickall: bm.command.kickall
  /mute|bmmute: [bm.command.mute, {node: bm.command.mute.offline, for: a player who is offline, sometimes: true}]
  /muteall|bmmuteall: bm.command.muteall
  /muteip|bmmuteip: bm.command.muteip
  /nlkick|bmnlkick: bm.command.nlkick
  /nlkickall|bmnlkickall: bm.command.nlkickall
  /report|bmreport: [bm.command.report, {node: bm.command.report.offline, for: a player who is offline, sometimes: true}]
  /tempban|bmtempban: [bm.command.tempban, {node: bm.command.tempban.offline, for: a player who is offline, sometimes: true}]
  /tempbanall|bmtempbanall: bm.command.tempbanall
  /tempbanip|bmtempbanip: bm.command.tempbanip
  /tempbanipall|bmtempbanipall: bm.command.tempbanipall
  /tempmute|bmtempmute: [bm.command.tempmute, {node: bm.command.tempmute.offline, for: a player who is offline, sometimes: true}]
  /tempmuteall|bmtempmuteall: bm.command.tempmuteall
  /tempmuteip|bmtempmuteip: bm.command.tempmuteip
  /tempwarn|bmtempwarn: [bm.command.tempwarn, {node: bm.command.tempwarn.offline, for: a player who is offline, sometimes: true}]
  /unban|bmunban|pardon: bm.command.unban
  /unbanall|bmunbanall: bm.command.unbanall
  /unbanip|bmunbanip|pardonip: bm.command.unbanip
  /unbanipall|bmunbanipall: bm.command.unbanipall
  /unmute|bmunmute: bm.command.unmute
  /unmuteall|bmunmuteall: bm.command.unmuteall
  /unmuteip|bmunmuteip: bm.command.unmuteip
  /warn|bmwarn: [bm.command.warn, {node: bm.command.warn.offline, for: a player who is offline, sometimes: true}]
  /addnote: bm.command.addnote
  /addnoteall: bm.command.addnoteall
  /baniprange: bm.command.baniprange
  /banlist: bm.command.banlist
  /banname: bm.command.banname
  /bmactivity: bm.command.bmactivity
  /bmrollback: bm.command.bmrollback
  /bmutils: bm.command.bmutils
  /reasons: bm.command.reasons
  /tempbaniprange: bm.command.tempbaniprange
  /tempbanname: bm.command.tempbanname
  /unbaniprange: bm.command.unbaniprange
  /unbanname: bm.command.unbanname
  /bmclear: bm.command.clear
  /bmdelete: bm.command.delete
  /bmexport: bm.command.export
  /bmreload: bm.command.reload
  /bmsync: bm.command.sync
  /bmimport|bmbanimport|banimport: bm.command.import
  /bminfo|bmbminfo: bm.command.bminfo
  /bminfo|bmbminfo <player>: [bm.command.bminfo.others, bm.command.bminfo]
  /bmnames|names: bm.command.bmnames
  /bmutils <word:duplicates|missingplayers>: [bm.command.bmutils.<word>, bm.command.bmutils]
  /notes: [bm.command.notes.online, bm.command.notes]
  /notes <player>: bm.command.notes
  /reports|bmreports: bm.command.reports
  /reports|bmreports <word:assign|close|info|list|tp|unassign>: [bm.command.reports.<word>, bm.command.reports]
