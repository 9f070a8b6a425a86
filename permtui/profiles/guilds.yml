format: 1
plugin: Guilds
checked: guilds-plugin/Guilds at ef83478, version 3.5
packages: {me.glaremasters.guilds: {}}
commands:
  /guild: guilds.command.help
  /guild <word:buff|cancel|check|claim|confirm|create|decline|delete|delhome|demote|help|home|info|invite|language>: guilds.command.<word>
  /guild <word:list|members|motd|prefix|promote|rename|request|sethome|status|transfer|unclaim|upgrade|vault>: guilds.command.<word>
  /guild accept|join: guilds.command.accept
  /guild boot|kick: guilds.command.boot
  /guild leave|exit: guilds.command.leave
  /guild gc|ac: guilds.command.chat
  /guild ally <word:accept|add|decline|list|remove>: guilds.command.ally.<word>
  /guild bank <word:balance|deposit|withdraw>: guilds.command.bank.<word>
  /guild code <word:create|delete|info|list|redeem>: guilds.command.code.<word>
  /guild motd set|remove: guilds.command.motd.modify
  /guild war <word:accept|challenge|deny|join>: guilds.command.war.<word>
  /guild arena|console|reload: guilds.command.admin
  /guild admin addplayer|bank|claim|delhome|give|home|motd|prefix|remove|removeplayer|rename|score|sethome: guilds.command.admin
  /guild admin status|transfer|unclaim|upgrade|vault: guilds.command.admin
  /guild admin spy: guilds.chat.spy
aliases:
  /guild: [/guilds, /g]
