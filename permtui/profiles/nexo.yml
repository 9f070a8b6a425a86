format: 1
plugin: Nexo
checked: published sources and decompilations of several builds, and the official page on commands
packages: {com.nexomc.nexo: {}}
# The lines that are not sure have their node from that page.
commands:
  /nexo: nexo.command
  /nexo give: [nexo.command.give, nexo.command]
  /nexo inventory|inv: [nexo.command.inventory, nexo.command]
  /nexo reload|rl: [nexo.command.reload, nexo.command]
  /nexo <word:blockinfo|debug|drop|dumpitem|dye|emojis|glyphinfo|iteminfo|pack|take|update|version>:
    {needs: [nexo.command.<word>, nexo.command], sure: false}
  /nexo recipe|recipes: {needs: [nexo.command.recipes, nexo.command], sure: false}
  /nexo reset_custom_model_data: {needs: [nexo.command.resetcmd, nexo.command], sure: false}
aliases:
  /nexo: [/n, /nx]
