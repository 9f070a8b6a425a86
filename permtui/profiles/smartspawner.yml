format: 1
plugin: SmartSpawner
checked: the jars of versions 1.5.7.1 and 1.6.2
packages: {github.nighter.smartspawner: {}}
versions:
  "1": {}
  "1.5.7":
    commands:
      /smartspawner: smartspawner.command.use
      /smartspawner <word:clear|give|hologram|list|prices|reload>: [smartspawner.command.<word>, smartspawner.command.use]
    aliases:
      /smartspawner: [/ss, /spawner]
    operators:
      - {nodes: smartspawner.command.*, overrule: denials}
