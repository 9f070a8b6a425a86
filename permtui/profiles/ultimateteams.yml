format: 1
plugin: UltimateTeams
checked: xF3d33/UltimateTeams at 2bab2d6, version 5.0.4
commands:
  /team: ultimateteams.player
  /team help: ultimateteams.player
  /team <word:create|delhome|delwarp|demote|deposit|disband|echest|gui|home|info|kick>: [ultimateteams.team.<word>, ultimateteams.player]
  /team <word:leave|list|prefix|promote|pvp|rename|sethome|setwarp|transfer|warp|withdraw>: [ultimateteams.team.<word>, ultimateteams.player]
  /team <what:ally|enemy|permissions> <word:add|remove>: [ultimateteams.team.<what>.<word>, ultimateteams.player]
  /team <what:fee|motd> <word:disable|set>: [ultimateteams.team.<what>.<word>, ultimateteams.player]
  /team fee: [ultimateteams.team.fee.see, ultimateteams.player]
  /team invite <who>: [ultimateteams.team.invite.send, ultimateteams.player]
  /team invite <word:accept|deny|send>: [ultimateteams.team.invite.<word>, ultimateteams.player]
  /invites|teaminvites <word:disable|enable>: ultimateteams.invites.<word>
  /teamchat|tc|tchat: ultimateteams.teamchat
  /allychat|ac|achat: ultimateteams.allychat
  /teamchatspy|chatspy|tchatspy: ultimateteams.chat.spy
  /teamadmin|ta: []
  /teamadmin|ta <word:about|migrate|reload>: ultimateteams.admin.<word>
  /teamadmin|ta team <word:disband|join|transfer>: ultimateteams.admin.team.<word>
  /teamadmin|ta echest <word:add|list|migrate|remove|rollback|see>: ultimateteams.admin.echest.<word>
  /teamadmin|ta echest backups|forcerollback: ultimateteams.admin.echest.rollback
  /teamadmin|ta echest removerow|removechest: ultimateteams.admin.echest.remove
  /teamadmin|ta echest backupall: ultimateteams.admin.echest.backup
renames:
  /team: {key: main_command}
