format: 1
plugin: SuperiorSkyblock2
checked: BG-Software-LLC/SuperiorSkyblock2 at 3c3679b, version 2025.2
commands:
  /island:
    needs: superior.island.teleport
    sure: false
    note: On its own it runs create, panel or teleport, by the player's island and settings.
  /island <word:ban|bank|border|coops|create|delwarp|demote|deposit|expel|fly|help|leave>: superior.island.<word>
  /island <word:members|promote|rankup|rate|ratings|setdiscord|setpaypal|setrole|settings>: superior.island.<word>
  /island <word:setwarp|toggle|top|value|values|visit|visitors|warp|warps|withdraw>: superior.island.<word>
  /island accept|join: superior.island.accept
  /island admin: superior.admin
  /island balance|bal|money: superior.island.balance
  /island bans|banlist: superior.island.bans
  /island biome|setbiome: superior.island.biome
  /island chest|vault: superior.island.chest
  /island close|lock: superior.island.close
  /island coop|trust: superior.island.coop
  /island counts|blocks: superior.island.counts
  /island disband|reset|delete: superior.island.disband
  /island invite|add: superior.island.invite
  /island kick|remove: superior.island.kick
  /island lang|language: superior.island.lang
  /island missions|challenges: superior.island.missions
  /island mission|challenge: superior.island.mission
  /island name|setname|rename: superior.island.name
  /island open|unlock: superior.island.open
  /island panel|manager|cp: superior.island.panel
  /island pardon|unban: superior.island.pardon
  /island permissions|perms|setpermission|setperm: superior.island.permissions
  /island recalc|recalculate|level: superior.island.recalc
  /island setteleport|settp|setgo|sethome: superior.island.setteleport
  /island show|info: superior.island.show
  /island teamchat|chat|tc: superior.island.teamchat
  /island team|showteam|online: superior.island.team
  /island teleport|tp|go|home: superior.island.teleport
  /island transfer|leader|leadership: superior.island.transfer
  /island uncoop|untrust: superior.island.uncoop
  /island upgrade|upgrades: superior.island.upgrade
  /island admin <word:add|addblocklimit|addbonus|addcooplimit|addcropgrowth|addeffect>: [superior.admin.<word>, superior.admin]
  /island admin <word:addentitylimit|addgenerator|addmobdrops|addsize|addspawnerrates>: [superior.admin.<word>, superior.admin]
  /island admin <word:addteamlimit|addwarpslimit|bypass|chest|cmdall|count|data|debug|delwarp>: [superior.admin.<word>, superior.admin]
  /island admin <word:demote|deposit|disband|fly|ignore|join|kick|mission|modules|msg|msgall>: [superior.admin.<word>, superior.admin]
  /island admin <word:promote|purge|rankup|reload|resetpermissions|resetsettings|setbanklimit>: [superior.admin.<word>, superior.admin]
  /island admin <word:setblocklimit|setchestrow|setcooplimit|setcropgrowth|setdisbands>: [superior.admin.<word>, superior.admin]
  /island admin <word:seteffect|setentitylimit|setgenerator|setleader|setmobdrops|setrate>: [superior.admin.<word>, superior.admin]
  /island admin <word:setrolelimit|setsettings|setspawn|setspawnerrates|setteamlimit|settings>: [superior.admin.<word>, superior.admin]
  /island admin <word:setupgrade|setwarpslimit|spawn|spy|stats|syncbonus|syncupgrades|title>: [superior.admin.<word>, superior.admin]
  /island admin <word:titleall|unignore|withdraw>: [superior.admin.<word>, superior.admin]
  /island admin adddisbands|givedisbands: [superior.admin.givedisbands, superior.admin]
  /island admin cleargenerator|cg: [superior.admin.cleargenerator, superior.admin]
  /island admin close|lock: [superior.admin.close, superior.admin]
  /island admin name|setname|rename: [superior.admin.name, superior.admin]
  /island admin openmenu|menu: [superior.admin.openmenu, superior.admin]
  /island admin open|unlock: [superior.admin.open, superior.admin]
  /island admin recalc|recalculate|level: [superior.admin.recalc, superior.admin]
  /island admin removeblocklimit|remblocklimit: [superior.admin.removeblocklimit, superior.admin]
  /island admin removeentitylimit|rementitylimit: [superior.admin.removeentitylimit, superior.admin]
  /island admin removeratings|rratings|rr: [superior.admin.removeratings, superior.admin]
  /island admin resetworld|rworld: [superior.admin.resetworld, superior.admin]
  /island admin schematic|schem: [superior.admin.schematic, superior.admin]
  /island admin setbiome|biome: [superior.admin.setbiome, superior.admin]
  /island admin setblockamount|setblocksize: [superior.admin.setblockamount, superior.admin]
  /island admin setbonus|bonus: [superior.admin.bonus, superior.admin]
  /island admin setislandpreview|setschematicpreview: [superior.admin.setislandpreview, superior.admin]
  /island admin setpermission|setperm: [superior.admin.setpermission, superior.admin]
  /island admin setsize|setislandsize|setbordersize: [superior.admin.setsize, superior.admin]
  /island admin show|info: [superior.admin.show, superior.admin]
  /island admin tp|teleport|go|visit: [superior.admin.teleport, superior.admin]
  /island admin unlockworld|world|uworld: [superior.admin.world, superior.admin]
renames:
  /island: {key: island-command, default: "island,is,islands"}
