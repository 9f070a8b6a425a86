format: 1
plugin: FastAsyncWorldEdit
checked: IntellectualSites/FastAsyncWorldEdit at 1079481, version 2.15
includes: WorldEdit
provides: [WorldEdit]
commands:
  //biomelist|/listbiomes: worldedit.biome.list
  //chunkinfo: worldedit.chunkinfo
  //listchunks: worldedit.listchunks
  //delchunks: worldedit.delchunks
  //cp: worldedit.clipboard.copy
  //lazycopy: worldedit.clipboard.lazycopy
  /download|/download: worldedit.clipboard.download
  //place: worldedit.clipboard.place
  //p|/pa: worldedit.clipboard.paste
  //clearclipboard|/cc|/clearclip: worldedit.clipboard.clear
  /toggleplace|/toggleplace: worldedit.toggleplace
  //gtexture|gtexture: worldedit.global-texture
  //gsmask|gsmask|globalsourcemask|/globalsourcemask: worldedit.global-mask or worldedit.mask.global
  //gtransform|gtransform: worldedit.global-transform or worldedit.transform.global
  //tips|tips: fawe.tips
  //forestgen: worldedit.generation.forest
  //pumpkins: worldedit.generation.pumpkins
  //placefeature: worldedit.generation.feature
  //caves: worldedit.generation.caves
  //ores: worldedit.generation.ore
  //img|/image|image: worldedit.generation.image
  //ore: worldedit.generation.ore
  //blob|/rock: worldedit.generation.blob
  //unstuck: worldedit.navigation.unstuck
  //asc|/ascend: worldedit.navigation.ascend
  //desc|/descend: worldedit.navigation.descend
  //ceil|/ceiling: worldedit.navigation.ceiling
  //thru: worldedit.navigation.thru.command
  //jumpto|/j: worldedit.navigation.jumpto.command
  //up: worldedit.navigation.up
  //air|/0: worldedit.region.set
  //test: worldedit.region.test
  //fixlighting: worldedit.light.fix
  //removelighting|/removelight: worldedit.light.remove
  //nbtinfo|/nbt: worldedit.nbtinfo
  //setblocklight|/setlight: worldedit.light.set
  //setskylight: worldedit.light.set
  //lay: worldedit.region.overlay
  //wea|wea|worldeditanywhere|/worldeditanywhere|/weanywhere: fawe.admin
  //wer|wer|worldeditregion|/worldeditregion|select|/select: fawe.worldeditregion
  //mv: worldedit.region.move
  //fall: worldedit.region.fall
  //fixblocks|/updateblocks|/fixconnect: worldedit.region.fixblocks
  //cs: worldedit.scripting.execute
  //.s: worldedit.scripting.execute
  //1: worldedit.selection.pos
  //2: worldedit.selection.pos
  //toggleeditwand: worldedit.wand.toggle
  "//sel|;|/desel|/deselect": worldedit.analysis.sel
  /none|unbind: worldedit.tool.none
  //info: worldedit.tool.info
  /inspect|/inspect: worldedit.tool.inspect
  //tree: worldedit.tool.tree
  /featureplacer|/featureplacer|featuretool|/featuretool: worldedit.tool.feature
  /structureplacer|/structureplacer|structuretool|/structuretool: worldedit.tool.structure
  /stacker: worldedit.tool.stack
  //repl: worldedit.tool.replacer
  //cycler: worldedit.tool.data-cycler
  //flood|/floodfill: worldedit.tool.flood-fill
  //deltree: worldedit.tool.deltree
  //warwand: worldedit.tool.farwand
  /mask|/mask: worldedit.brush.options.mask or worldedit.mask.brush
  /mat|pattern: worldedit.brush.options.material
  //range: worldedit.brush.options.range
  /tarmask|tm|targetmask: worldedit.brush.options.tracemask
  /primary|/primary: worldedit.brush.primary
  /secondary|/secondary: worldedit.brush.secondary
  /target|tar|/target|/tar: worldedit.brush.target
  /targetoffset|to: worldedit.brush.targetoffset
  /scroll: worldedit.brush.scroll
  /smask|/smask|/sourcemask|sourcemask: worldedit.brush.options.mask or worldedit.mask.brush
  /transform|/transform: worldedit.brush.options.transform or worldedit.transform.brush
  //macro: worldedit.macro
  //heightmapinterface|/hmi|hmi: fawe.admin
  //cancel|fcancel: fawe.cancel
  //butcher: worldedit.butcher
  //remove|/rem|/rement: worldedit.remove
  //confirm: fawe.confirm
  //history restore|rerun: worldedit.history.restore
  //history rollback: worldedit.history.rollback
  //history import: fawe.rollback.import
  //history info|summary|summarize: worldedit.history.info
  //history find|inspect|search|near: worldedit.history.find
  //history distr|distribution: worldedit.history.distr
  //history list: worldedit.history.list
  //history clear: worldedit.history.clear
  /brush blendball|bb|blend: worldedit.brush.blendball
  /brush erode: worldedit.brush.erode
  /brush pull: worldedit.brush.pull
  /brush circle: worldedit.brush.sphere
  /brush recursive|recurse|r: worldedit.brush.recursive
  /brush line|l: worldedit.brush.line
  /brush spline|spl|curve: worldedit.brush.spline
  /brush sweep|sw|vaesweep: worldedit.brush.sweep
  /brush catenary|cat|gravityline|saggedline: worldedit.brush.spline
  /brush surfacespline|sspline|sspl: worldedit.brush.surfacespline
  /brush rock|blob: worldedit.brush.rock
  /brush shatter|partition|split: worldedit.brush.shatter
  /brush stencil: worldedit.brush.stencil
  /brush image: worldedit.brush.image
  /brush surface|surf: worldedit.brush.surface
  /brush scatter: worldedit.brush.scatter
  /brush populateschematic|populateschem|popschem|pschem|ps: worldedit.brush.populateschematic
  /brush layer: worldedit.brush.layer
  /brush scattercommand|scattercmd|scmd|scommand: worldedit.brush.scattercommand
  /brush height|heightmap: worldedit.brush.height
  /brush cliff|flatcylinder: worldedit.brush.height
  /brush flatten|flatmap|flat: worldedit.brush.height
  /brush copypaste|cp|copypasta: worldedit.brush.copy
  /brush command|cmd: worldedit.brush.command
  /brush savebrush|save: worldedit.brush.save
  /brush structure: worldedit.brush.feature
  /brush none|unbind: worldedit.tool.none
  /brush selwand: worldedit.setwand
  /brush navwand: worldedit.setwand
  /brush info: worldedit.tool.info
  /brush inspect: worldedit.tool.inspect
  /brush tree: worldedit.tool.tree
  /brush featureplacer|featuretool: worldedit.tool.feature
  /brush structureplacer|structuretool: worldedit.tool.structure
  /brush stacker: worldedit.tool.stack
  /brush repl: worldedit.tool.replacer
  /brush cycler: worldedit.tool.data-cycler
  /brush floodfill|flood: worldedit.tool.flood-fill
  /brush deltree: worldedit.tool.deltree
  /brush farwand: worldedit.tool.farwand
  /brush lrbuild: worldedit.tool.lrbuild
  /brush mask: worldedit.brush.options.mask or worldedit.mask.brush
  /brush material|mat|pattern: worldedit.brush.options.material
  /brush range: worldedit.brush.options.range
  /brush size: worldedit.brush.options.size
  /brush tracemask|tarmask|tm|targetmask: worldedit.brush.options.tracemask
  /brush primary: worldedit.brush.primary
  /brush secondary: worldedit.brush.secondary
  /brush target|tar: worldedit.brush.target
  /brush targetoffset|to: worldedit.brush.targetoffset
  /brush scroll: worldedit.brush.scroll
  /brush smask|sourcemask: worldedit.brush.options.mask or worldedit.mask.brush
  /brush transform: worldedit.brush.options.transform or worldedit.transform.brush
  /schematic loadall: worldedit.clipboard.load or worldedit.schematic.load or worldedit.schematic.load.web or worldedit.schematic.load.asset
  /schematic clear: worldedit.clipboard.clear or worldedit.schematic.clear
  /schematic unload: worldedit.clipboard.clear or worldedit.schematic.clear
  /schematic move|m: worldedit.schematic.move or worldedit.schematic.move.other
  /schematic load: worldedit.clipboard.load or worldedit.schematic.load or worldedit.schematic.load.asset or worldedit.schematic.load.web or worldedit.schematic.load.other
  /schematic save: worldedit.clipboard.save or worldedit.schematic.save or worldedit.schematic.save.other or worldedit.schematic.save.global
  /worldedit debugpaste: worldedit.report or worldedit.debugpaste
  /worldedit threads: worldedit.threads
  /worldedit trace: worldedit.trace
  /worldedit cui: worldedit.cui
  /worldedit tz: worldedit.timezone
aliases:
  //history: [//frb]
  /brush: [/tool, //tool]
  /snapshot: [//snapshot, //snap]
  /superpickaxe: [//pickaxe, //sp]
  /worldedit: [/fawe, /fastasyncworldedit]
switches:
  - nodes: [worldedit.region.*, worldedit.generation.*, worldedit.brush.*, worldedit.clipboard.paste, worldedit.clipboard.cut,
      worldedit.clipboard.place, worldedit.biome.set, worldedit.regen, worldedit.fill, worldedit.fill.recursive, worldedit.drain,
      worldedit.replacenear, worldedit.removenear, worldedit.removeabove, worldedit.removebelow]
    key: region-restrictions
    default: true
    when-on: >-
      It changes blocks only in the player's own plot or region. A WorldGuard region counts for an owner with fawe.worldguard,
      and for a member who has fawe.worldguard.member too
    bypass: fawe.bypass.regions
    when-bypassed: It changes blocks outside the player's own regions too
operators:
  - {nodes: [worldedit.*, fawe.*], overrule: denials, unless: {file: worldedit-config.yml, key: no-op-permissions}}
nodes:
  fawe.bypass.regions: Edit outside one's own plots and regions
  fawe.limit.unlimited: Edit without any of the config's limits
  fawe.worldguard: Edit in the WorldGuard regions that one owns
  fawe.worldguard.member: Edit in the WorldGuard regions of which one is a member too
