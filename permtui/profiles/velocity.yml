format: 1
plugin: Velocity
checked: PaperMC/Velocity at 69ee655, version 3.4
commands:
  /glist: velocity.command.glist
  /send: velocity.command.send
  /server: velocity.command.server
  /velocity <word:dump|heap|info|plugins|reload>: velocity.command.<word>
