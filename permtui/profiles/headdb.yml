format: 1
plugin: HeadDB
checked: TheSilentPro/HeadDB at 97e0d7e, version 6.0, and the jar of version 5.0
commands:
  /headdb: headdb.command.open
  /headdb give|g: headdb.command.give
  /headdb info|i: headdb.command.info
  /headdb open|o: headdb.command.open
  /headdb search|s: headdb.command.search
aliases:
  /headdb: [/hdb, /headdatabase, /headmenu]
versions:
  "5":
    commands:
      /headdb help|h: headdb.command.help
      /headdb language|lang|l: headdb.command.language
      /headdb reload|r: headdb.command.reload
      /headdb settings|st: headdb.command.settings
      /headdb texture|t: headdb.command.texture
      /headdb update|u: headdb.command.update
  "6": {}
