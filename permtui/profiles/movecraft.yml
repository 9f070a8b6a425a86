format: 1
plugin: Movecraft
checked: APDevTeam/Movecraft at 429f99c, version 8.0.0
commands:
  /<label:craftreport|cruise>: [movecraft.commands.<label>, movecraft.commands]
  /cruise off: []
  /pilot: [movecraft.commands.pilot, movecraft.commands]
  /pilot <craft>: [movecraft.commands.pilot, movecraft.commands, {node: movecraft.<craft>.pilot, for: that craft}]
  /release: [movecraft.commands.release, movecraft.commands]
  /release <who>: [movecraft.commands.release.others, movecraft.commands.release, movecraft.commands]
  /rotate <side:left|right>:
    needs: [movecraft.commands.rotate<side>, movecraft.commands]
    sure: false
    note: &craft It also asks for a node of the craft's type.
  /cruise on|north|n|south|s|east|e|west|w|up|u|down|d: {needs: [movecraft.commands.cruise, movecraft.commands], sure: false, note: *craft}
  /scuttle: {needs: movecraft.commands.scuttle.self, sure: false, note: *craft}
  /scuttle <who>: {needs: movecraft.commands.scuttle.others, sure: false, note: *craft}
  /<label:contacts|craftinfo|manoverboard>: []
  /movecraft: movecraft.commands.movecraft
  /movecraft reloadtypes: [movecraft.commands.movecraft.reloadtypes, movecraft.commands.movecraft]
