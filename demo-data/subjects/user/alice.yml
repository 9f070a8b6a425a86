name: Alice
parents:
  - group:builder
permissions:
  myplugin.commands: true
  myplugin.commands.teleport.all: false
options:
  max-homes: 5
contexts:
  - when: {world: [nether, end]}
    permissions: {myplugin.commands.teleport: false}
