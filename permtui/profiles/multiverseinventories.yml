format: 1
plugin: Multiverse-Inventories
checked: Multiverse/Multiverse-Inventories at ee88c9a, versions 4.2 and 5.3
commands:
  /mvinv <word:group|info|list|reload>: multiverse.inventories.<word>
  /mvinv toggle: multiverse.inventories.addshares
aliases:
  /mvinv info: [/mvinvinfo, /mvinvi]
  /mvinv list: [/mvinvlist, /mvinvl]
  /mvinv reload: [/mvinvreload]
versions:
  "4":
    commands:
      /mvinv: multiverse.help
      /mvinv g: multiverse.inventories.group
      /mvinv addshares|addshare|adds|t: {needs: multiverse.inventories.addshares, aliases: [/mvinvaddshares, /mvinvadds, /mvinvas]}
      /mvinv addworld|addw: {needs: multiverse.inventories.addworld, aliases: [/mvinvaddworld, /mvinvaddw, /mvinvaw]}
      /mvinv creategroup|createg|cg: multiverse.inventories.creategroup
      /mvinv deletegroup|deleteg|dg: multiverse.inventories.deletegroup
      /mvinv import: {needs: multiverse.inventories.import, aliases: [/mvinvimport, /mvinvim]}
      /mvinv migrate: multiverse.inventories.info
      /mvinv removeshares|rmshares|removeshare|rmshare|removes|rms:
        needs: multiverse.inventories.removeshares
        aliases: [/mvinvremoveshares, /mvinvremoveshare, /mvinvremoves, /mvinvrmshares, /mvinvrmshare, /mvinvrms, /mvinvrs]
      /mvinv removeworld|rmworld|removew|rmw:
        needs: multiverse.inventories.removeworld
        aliases: [/mvinvremoveworld, /mvinvremovew, /mvinvrmworld, /mvinvrmw, /mvinvrw]
      /mvinv spawn <player>:
        needs: multiverse.inventories.spawn.self
        others: multiverse.inventories.spawn.other
        aliases: [/mvinvspawn, /mvinvs, /ispawn, /gspawn]
  "5":
    commands:
      /mvinv: []
      /mvinv <word:bulkedit|config|give|help|migrate|view>: multiverse.inventories.<word>
      /mvinv add-disabled-shares: multiverse.inventories.adddisabledshares
      /mvinv add-shares: multiverse.inventories.addshares
      /mvinv add-worlds: multiverse.inventories.addworlds
      /mvinv cache <word:invalidate|stats>: multiverse.inventories.cache.<word>
      /mvinv check-group-conflicts: multiverse.inventories.checkgroupconflict
      /mvinv create-group: multiverse.inventories.creategroup
      /mvinv delete-group: multiverse.inventories.deletegroup
      /mvinv modify: multiverse.inventories.view.modify
      /mvinv playerdata import: multiverse.inventories.importplayerdata
      /mvinv remove-disabled-shares: multiverse.inventories.removedisabledshares
      /mvinv remove-shares: multiverse.inventories.removeshares
      /mvinv remove-worlds: multiverse.inventories.removeworlds
    aliases:
      /mvinv group: [/mvinvgroup, /mvinvg]
      /mvinv toggle: [/mvinvtoggle]
