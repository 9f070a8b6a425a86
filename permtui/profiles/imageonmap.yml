format: 1
plugin: ImageOnMap
checked: zDevelopers/ImageOnMap at 352774f, version 4.2, and the jar of version 3.1
commands:
  /maptool: []
  /maptool new: {needs: imageonmap.new or imageonmap.userender, aliases: [/tomap]}
  /maptool explore: {needs: [imageonmap.list, {node: imageonmap.listother, for: another player's maps, sometimes: true}], aliases: [/maps]}
  /maptool <word:delete|get|list|update>:
    [imageonmap.<word>, {node: imageonmap.<word>other, for: another player's maps, sometimes: true}]
  /maptool getremaining|getrest: imageonmap.new or imageonmap.userender or imageonmap.get
  /maptool migrate: imageonmap.administrative
  /maptool rename: imageonmap.rename
versions:
  "3": {}
  "4": {commands: {/maptool give: {needs: imageonmap.give, aliases: [/givemap]}}}
