format: 1
plugin: CustomCrafting
checked: the jars of versions 3.16 and 4.16
packages: {me.wolfyscript.customcrafting: {}}
commands:
  /customcrafting: customcrafting.cmd.studio
  /customcrafting <word:database|debug|give|help|info|lockdown|reload>: customcrafting.cmd.<word>
  /customcrafting darkmode: []
  /recipes: customcrafting.cmd.recipes
  /recipes <word:delete|edit|lookup|save|toggle>: customcrafting.cmd.recipes_<word>
aliases:
  /customcrafting: {key: commands.alias}
