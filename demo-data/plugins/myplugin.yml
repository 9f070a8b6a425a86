name: MyPlugin
version: 1.2.3
descriptions:
  myplugin.chat:
    description: Lets a player chat.
    roles: {user: true}
  myplugin.chat.colour:
    description: Lets a player use colours in chat.
    roles: {staff: true}
  myplugin.commands.teleport.execute:
    description: Lets a player teleport to another player.
    roles: {user: true}
  myplugin.commands.teleport.all:
    description: Lets a player teleport everyone at once.
    roles: {admin: true}
  myplugin.commands.teleport.worlds.<World>:
    description: Lets a player teleport to <World>.
    roles: {staff: true}

# Transient data of the default subjects, filled in at start-up. The owner overrules it in subjects/defaults/.
defaults:
  user:
    permissions: {myplugin.chat: true, myplugin.chat.colour: true}
  default:
    options: {language: en}
