format: 1
plugin: PvPManager
checked: ChanceSD/PvPManager at e554441, versions 3.19 to 4.0
commands:
  /pvpmanager cleanup|convert|locale|update|worlds: pvpmanager.admin
aliases:
  /pvpmanager: [/pm, /pmr, /pvpm]
  /pvp: [/pvptoggle, /togglepvp]
  /pvpoverride: [/pvpo]
versions:
  "3":
    commands:
      /pvpmanager: pvpmanager.menu
      /pvpmanager <word:debug|reload>: pvpmanager.<word>
      /pvp: pvpmanager.pvpstatus.change
      /pvp on|off: pvpmanager.pvpstatus.change
      /pvp <player>: [pvpmanager.admin, pvpmanager.pvpstatus.change]
      /announce: pvpmanager.admin
      /pvpglobal: pvpmanager.admin
      /pvpinfo|pvpi: pvpmanager.info
      /pvpinfo|pvpi <player>: [pvpmanager.info.others, pvpmanager.info]
      /pvplist|plist|pvpl: pvpmanager.list
      /pvpoverride: pvpmanager.override
      /pvpstatus|pvps|pstatus: pvpmanager.pvpstatus.self
      /pvpstatus|pvps|pstatus <player>: [pvpmanager.pvpstatus.others, pvpmanager.pvpstatus.self]
      /pvptag|ct|ctag|combattag: []
      /pvptag|ct|ctag|combattag <player>: pvpmanager.admin
      /untag: pvpmanager.admin
  "4":
    commands:
      /pvpmanager: []
      /pvpmanager debug|reload: pvpmanager.admin
      /pvp: pvpmanager.command.pvp
      /pvp <player>: [pvpmanager.command.pvp.others, pvpmanager.command.pvp]
      /announce: pvpmanager.command.announce
      /newbie|grace: []
      /newbie|grace checktime|disable: []
      /newbie|grace checktime <player>: pvpmanager.command.newbie
      /newbie|grace add|remove: pvpmanager.command.newbie
      /pvpglobal: pvpmanager.command.pvpglobal
      /pvpinfo: pvpmanager.command.pvpinfo
      /pvpinfo <player>: [pvpmanager.command.pvpinfo.others, pvpmanager.command.pvpinfo]
      /pvplist|listpvp: pvpmanager.command.pvplist
      /pvplist|listpvp offline: [pvpmanager.command.pvplist.offline, pvpmanager.command.pvplist]
      /pvpoverride: pvpmanager.command.override
      /pvpstatus: pvpmanager.command.pvpstatus
      /pvpstatus <player>: [pvpmanager.command.pvpstatus.others, pvpmanager.command.pvpstatus]
      /pvptag|combattag|tag: pvpmanager.command.tag
      /pvptag|combattag|tag <player>: [pvpmanager.command.tag.others, pvpmanager.command.tag]
      /untag: pvpmanager.command.untag
