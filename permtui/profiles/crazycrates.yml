format: 1
plugin: CrazyCrates
checked: Crazy-Crew/CrazyCrates at 07cfb3e, versions 1.11.7 to 5.2, and the jars of 1.10.2.2 and 1.19.1
versions:
  "1.10":
    commands:
      /crazycrates: crazycrates.menu or crazycrates.admin
      /crazycrates help: crazycrates.access or crazycrates.admin
      /crazycrates <word:additem|admin|debug|give|giveall|list|reload|s|save|set|set1|set2|take|tp>: crazycrates.admin
      /crazycrates preview: crazycrates.preview or crazycrates.admin
      /crazycrates open <crate> <player>: {needs: crazycrates.open or crazycrates.admin, others: crazycrates.open.other or crazycrates.admin}
      /crazycrates forceopen|fo|fopen: crazycrates.forceopen or crazycrates.admin
      /crazycrates transfer|tran: crazycrates.transfer or crazycrates.admin
      /key|keys: crazycrates.access or crazycrates.admin
      /key|keys <player>: crazycrates.admin
    aliases:
      /crazycrates: [/cc, /ccrate, /crazycrate, /crate, /crates]
  "1.10.5": {}  # its nodes changed during this version
  "1.11.7": &old
    commands:
      /crates: crazycrates.command.player.menu
      /crates help: {needs: crazycrates.help or crazycrates.command.player.help, sure: false}
      /crates transfer: crazycrates.command.player.transfer
      /crates <word:additem|debug|forceopen|giveall|list|open|preview|reload|set>: crazycrates.command.admin.<word>
      /crates <word:give|take>: crazycrates.command.admin.<word>key
      /crates admin: crazycrates.command.admin.access
      /crates give-random: crazycrates.command.admin.giverandomkey
      /crates mass-open: crazycrates.command.admin.massopen
      /crates open-others: crazycrates.command.admin.open.others
      /crates schem-save: crazycrates.command.admin.schematic.save
      /crates schem-set: crazycrates.command.admin.schematic.set
      /crates tp: crazycrates.command.admin.teleport
      /keys|key: crazycrates.command.player.key
      /keys|key view: crazycrates.command.player.key.others
    aliases:
      /crates: [/crazycrates, /crazycrate, /crate, /cc]
    defaults:
      crazycrates.command.player.menu: true
      crazycrates.command.player.help: true
      crazycrates.help: true
  # Builds of 4 may carry the game's version in place of their own. A plain 1.21 may be either.
  "1.21": {}
  "1.21.1": &new
    commands:
      /crazycrates: crazycrates.gui
      /crazycrates <word:additem|admin|claim|debug|delete|editor|fix|forceopen|giveall|help|list|migrate>: crazycrates.<word>
      /crazycrates <word:open|open-others|preview|reload|set|teleport|transfer|version>: crazycrates.<word>
      /crazycrates <word:give|take>: crazycrates.<word>key
      /crazycrates give-random: crazycrates.giverandomkey
      /crazycrates mass-open: crazycrates.massopen
      /crazycrates preview-others: crazycrates.preview.others
      /keys|key: crazycrates.keys
      /keys|key view: crazycrates.keys-others
    aliases:
      /crazycrates: [/crates, /crate, /cc]
    defaults:
      crazycrates.help: true
      crazycrates.keys: true
  "1.22": *old
  "3": *new
