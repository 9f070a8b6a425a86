format: 1
plugin: HeadDB
checked: TheSilentPro/HeadDB at 97e0d7e, version 6.0, and the jar of version 5.0
packages: {tsp.headdb: {}, com.github.thesilentpro.headdb: {}}
# Before version 5, the nodes had no `command` in them.
versions:
  "4": {}
  "5":
    commands:
      <<: &both
        /headdb: headdb.command.open
        /headdb give|g: headdb.command.give
        /headdb info|i: headdb.command.info
        /headdb open|o: headdb.command.open
        /headdb search|s: headdb.command.search
      /headdb help|h: headdb.command.help
      /headdb language|lang|l: headdb.command.language
      /headdb reload|r: headdb.command.reload
      /headdb settings|st: headdb.command.settings
      /headdb texture|t: headdb.command.texture
      /headdb update|u: headdb.command.update
    aliases: &aliases {/headdb: [/hdb, /headdatabase, /headmenu]}
  "6": {commands: *both, aliases: *aliases}
