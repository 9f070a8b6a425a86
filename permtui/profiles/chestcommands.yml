format: 1
plugin: ChestCommands
checked: filoghost/ChestCommands at da83a26, version 4
makes:
  - {file: menu/**/*.yml, key: menu-settings, labels: commands, needs: chestcommands.open.<file>}
