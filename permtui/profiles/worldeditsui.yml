format: 1
plugin: WorldEditSUI
checked: kennytv/WorldEditSUI at ac3e66c, version 1.8
commands:
  /worldeditsui|wesui: wesui.command
  /worldeditsui|wesui <word:reload|showregion|toggle|toggleclipboard>: [wesui.command.<word>, wesui.command]
