format: 1
plugin: ChestCommands
checked: filoghost/ChestCommands at da83a26, versions 3.3.1 and 4
commands:
  /chestcommands|cc: []
  /chestcommands|cc <word:errors|help|list|reload>: chestcommands.command.<word>
  /chestcommands|cc open <menu>:
    {needs: chestcommands.command.open, sure: false, note: &menu "It also needs the menu's own node, such as chestcommands.open.shop.yml."}
  /chestcommands|cc open <menu> <player>: {needs: [chestcommands.command.open.others, chestcommands.command.open], sure: false, note: *menu}
makes:
  - {file: menu/**/*.yml, key: menu-settings, labels: commands, needs: chestcommands.open.<file>}
