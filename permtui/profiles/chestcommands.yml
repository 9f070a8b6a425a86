format: 1
plugin: ChestCommands
checked: filoghost/ChestCommands at da83a26, versions 3.3.1 and 4
commands:
  /chestcommands|cc: []
  /chestcommands|cc <word:errors|help|list|reload>: chestcommands.command.<word>
  /chestcommands|cc open <menu>:
    - chestcommands.command.open
    - &menu {node: chestcommands.open.<menu>.yml, for: that menu, if: &file {file: menu/<menu>.yml, key: menu-settings.name}}
    - &other {node: chestcommands.open.<menu> or chestcommands.open.<menu>.yml, for: "that menu, by its file's name", unless: *file}
  /chestcommands|cc open <menu> <player>: [chestcommands.command.open.others, chestcommands.command.open, *menu, *other]
makes:
  - {file: menu/**/*.yml, key: menu-settings, labels: commands, needs: chestcommands.open.<file>}
