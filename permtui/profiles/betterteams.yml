format: 1
plugin: BetterTeams
checked: booksaw/BetterTeams at d143d9e, version 5.1.2
commands:
  /team: {needs: betterteams.standard, sure: false, note: The plugin names this node for the command and leaves the check to the server.}
  /team <word:ally|allychat|anchor|baltop|ban|chat|color|create|delhome|delwarp|demote|description>: betterteams.<word>
  /team <word:disband|echest|home|info|invite|join|kick|leave|list|name|neutral|open|promote|pvp>: betterteams.<word>
  /team <word:rank|rankup|setanchor|sethome|setowner|setwarp|tag|title|top|unban|warp|warps>: betterteams.<word>
  /team bal|deposit|withdraw: betterteams.balance
  /team chest <word:check|claim|remove|removeall>: betterteams.chest.<word>
  /teamadmin: {needs: betterteams.admin, sure: false, note: The plugin names this node for the command and leaves the check to the server.}
  /teamadmin <word:ally|anchor|chatspy|color|create|delwarp|demote|description|disband|echest|home>: betterteams.admin.<word>
  /teamadmin <word:importmessages|invite|join|leave|name|neutral|open|promote|purge|reload>: betterteams.admin.<word>
  /teamadmin <word:setanchor|setowner|setrank|setwarp|tag|teleport|title|version|warp>: betterteams.admin.<word>
  /teamadmin debug: betterteams.admin.version
  /teamadmin holo create|remove: betterteams.admin.holo
  /teamadmin chest <word:claim|remove|removeall>: betterteams.admin.chest.<word>
  /teamadmin meta <word:get|remove|set>: betterteams.admin.meta.<word>
  /teamadmin <what:money|score> <word:add|remove|set>: betterteams.admin.<what>.<word>
aliases:
  /team: {key: command.team}
  /teamadmin: {key: command.teama, default: teama}
