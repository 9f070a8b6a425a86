format: 1
plugin: BetterTeams
checked: booksaw/BetterTeams at d143d9e, version 5.1.2
packages: {com.booksaw.betterTeams: {}}
commands:
  /team: {needs: betterteams.standard, sure: false, note: The plugin names this node for the command and leaves the check to the server.}
  /team <word:ally|allychat|anchor|baltop|ban|chat|color|create|delhome|delwarp|demote|description>:
    needs: [betterteams.<word>, &standard {node: betterteams.standard, for: a server that checks it, sometimes: true}]
  /team <word:disband|echest|home|info|invite|join|kick|leave|list|name|neutral|open|promote|pvp>: [betterteams.<word>, *standard]
  /team <word:rank|rankup|setanchor|sethome|setowner|setwarp|tag|title|top|unban|warp|warps>: [betterteams.<word>, *standard]
  /team bal|deposit|withdraw: [betterteams.balance, *standard]
  /team chest <word:check|claim|remove|removeall>: [betterteams.chest.<word>, *standard]
  /teamadmin: {needs: betterteams.admin, sure: false, note: The plugin names this node for the command and leaves the check to the server.}
  /teamadmin <word:ally|anchor|chatspy|color|create|delwarp|demote|description|disband|echest|home>:
    needs: [betterteams.admin.<word>, &admin {node: betterteams.admin, for: a server that checks it, sometimes: true}]
  /teamadmin <word:importmessages|invite|join|leave|name|neutral|open|promote|purge|reload>: [betterteams.admin.<word>, *admin]
  /teamadmin <word:setanchor|setowner|setrank|setwarp|tag|teleport|title|version|warp>: [betterteams.admin.<word>, *admin]
  /teamadmin debug: [betterteams.admin.version, *admin]
  /teamadmin holo create|remove: [betterteams.admin.holo, *admin]
  /teamadmin chest <word:claim|remove|removeall>: [betterteams.admin.chest.<word>, *admin]
  /teamadmin meta <word:get|remove|set>: [betterteams.admin.meta.<word>, *admin]
  /teamadmin <what:money|score> <word:add|remove|set>: [betterteams.admin.<what>.<word>, *admin]
aliases:
  /team: {key: command.team}
  /teamadmin: {key: command.teama, default: teama}
