format: 1
plugin: BungeeCord
checked: SpigotMC/BungeeCord at df0f3db
folder: .
commands:
  /alert: bungeecord.command.alert
  /alertraw: bungeecord.command.alertraw
  /end: bungeecord.command.end
  /find: bungeecord.command.find
  /ip: bungeecord.command.ip
  /perms: bungeecord.command.perms
  /send: bungeecord.command.send
  /gkick: bungeecord.command.kick
  /glist: bungeecord.command.list
  /greload: bungeecord.command.reload
  /bungee: []
  /server <name>:
    - bungeecord.command.server
    - {node: bungeecord.server.<name>, for: a restricted server, if: servers.<name>.restricted}
    - {node: bungeecord.server.<name>, for: a restricted server, unless: servers.<name>, sometimes: true}
