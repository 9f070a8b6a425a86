format: 1
plugin: Terra
checked: PolyhedralDev/Terra at 25d5101, versions 6.2.0 and 7.0.0
packages: {com.dfsek.terra: {}}
versions:
  "5": {}
  "6":
    commands:
      /addons: terra.addons
      /addons <addon>: terra.addons.info
      /packs: terra.packs
      /packs <word:info|reload>: terra.packs.<word>
      /profiler <word:query|reset|start|stop>: terra.profiler.<word>
      /structures generate: terra.structures.generate
