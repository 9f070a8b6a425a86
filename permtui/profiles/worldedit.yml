format: 1
plugin: WorldEdit
checked: EngineHub/WorldEdit at 0b073bc, versions 6.1 to 7.4
seen-by-essentials: true
commands:
  /biomelist|biomels: worldedit.biome.list
  /biomeinfo: worldedit.biome.info
  //setbiome: worldedit.biome.set
  //replacebiome: worldedit.biome.set
  /chunkinfo: worldedit.chunkinfo
  /listchunks: worldedit.listchunks
  /delchunks: worldedit.delchunks
  //copy: worldedit.clipboard.copy
  //cut: worldedit.clipboard.cut
  //paste: worldedit.clipboard.paste
  //rotate: worldedit.clipboard.rotate
  //flip|/mirror: worldedit.clipboard.flip
  /clearclipboard: worldedit.clipboard.clear
  //revolve: worldedit.revolve
  //limit: worldedit.limit
  //timeout: worldedit.timeout
  //fast: worldedit.fast
  //perf: worldedit.perf
  //reorder: worldedit.reorder
  //drawsel: worldedit.drawsel
  //world: worldedit.world
  //watchdog: worldedit.watchdog
  /gmask|/gmask: worldedit.global-mask
  /toggleplace|/toggleplace: []
  /placement|/placement: worldedit.placement
  /searchitem|/searchitem|/l|/search: worldedit.searchitem
  //registry: worldedit.registry
  //hcyl: worldedit.generation.cylinder
  //cyl: worldedit.generation.cylinder
  //cone: worldedit.generation.cone
  //hsphere: worldedit.generation.sphere
  //sphere: worldedit.generation.sphere
  /forestgen: worldedit.generation.forest
  /pumpkins: worldedit.generation.pumpkins
  //feature: worldedit.generation.feature
  //structure: worldedit.generation.structure
  //hpyramid: worldedit.generation.pyramid
  //pyramid: worldedit.generation.pyramid
  //generate|/gen|/g: worldedit.generation.shape
  //generatebiome|/genbiome|/gb: worldedit.generation.shape.biome
  /clearhistory|/clearhistory: worldedit.history.clear
  "/unstuck|!": worldedit.navigation.unstuck
  /ascend|asc: worldedit.navigation.ascend
  /descend|desc: worldedit.navigation.descend
  /ceil: worldedit.navigation.ceiling
  /thru: worldedit.navigation.thru.command
  /jumpto|j: worldedit.navigation.jumpto.command
  /up: worldedit.navigation.up
  //set: worldedit.region.set
  //line: worldedit.region.line
  //curve: worldedit.region.curve
  //replace|/re|/rep: worldedit.region.replace
  //overlay: worldedit.region.overlay
  //center|/middle: worldedit.region.center
  //naturalize: worldedit.region.naturalize
  //walls: worldedit.region.walls
  //faces|/outline: worldedit.region.faces
  //smooth: worldedit.region.smooth
  //snowsmooth: worldedit.region.snowsmooth
  //move: worldedit.region.move
  //stack: worldedit.region.stack
  //regen: worldedit.regen
  //deform: worldedit.region.deform
  //hollow: worldedit.region.hollow
  //forest: worldedit.region.forest
  //flora: worldedit.region.flora
  //update: worldedit.update
  /.s: worldedit.scripting.execute
  //pos: worldedit.selection.pos
  //pos1: worldedit.selection.pos
  //pos2: worldedit.selection.pos
  //hpos1: worldedit.selection.hpos
  //hpos2: worldedit.selection.hpos
  //chunk: worldedit.selection.chunk
  //wand: worldedit.wand
  /toggleeditwand: worldedit.wand.toggle
  //contract: worldedit.selection.contract
  //shift: worldedit.selection.shift
  //outset: worldedit.selection.outset
  //inset: worldedit.selection.inset
  //trim: worldedit.selection.trim
  //size: worldedit.selection.size
  //count: worldedit.analysis.count
  //distr: worldedit.analysis.distr
  "//sel|;|/desel|/deselect": []
  /restore|/restore: worldedit.snapshots.restore
  /none: []
  /selwand|/selwand: worldedit.setwand
  /navwand|/navwand: worldedit.setwand
  /info: worldedit.tool.info
  /tree: worldedit.tool.tree
  /repl: worldedit.tool.replacer
  /cycler: worldedit.tool.data-cycler
  /floodfill|flood: worldedit.tool.flood-fill
  /deltree: worldedit.tool.deltree
  /farwand: worldedit.tool.farwand
  /lrbuild|/lrbuild: worldedit.tool.lrbuild
  "//|,": worldedit.superpickaxe
  /mask: worldedit.brush.options.mask
  /material|/material: worldedit.brush.options.material
  /range: worldedit.brush.options.range
  /size: worldedit.brush.options.size
  /tracemask: worldedit.brush.options.tracemask
  //fill: worldedit.fill
  //fillr: worldedit.fill.recursive
  //drain: worldedit.drain
  /fixlava|/fixlava: worldedit.fixlava
  /fixwater|/fixwater: worldedit.fixwater
  /removeabove|/removeabove: worldedit.removeabove
  /removebelow|/removebelow: worldedit.removebelow
  /removenear|/removenear: worldedit.removenear
  /replacenear|/replacenear: worldedit.replacenear
  /snow|/snow: worldedit.snow
  /thaw|/thaw: worldedit.thaw
  /green|/green: worldedit.green
  /extinguish|/ex|/ext|/extinguish|ex|ext: worldedit.extinguish
  /butcher: worldedit.butcher
  /remove|rem|rement: worldedit.remove
  //calculate|/calc|/eval|/evaluate|/solve: worldedit.calc
  //help: worldedit.help
  /brush none|unbind: []
  /brush sphere|s: worldedit.brush.sphere
  /brush cylinder|cyl|c: worldedit.brush.cylinder
  /brush splatter|splat: worldedit.brush.splatter
  /brush clipboard|copy: worldedit.brush.clipboard
  /brush smooth: worldedit.brush.smooth
  /brush snowsmooth: worldedit.brush.snowsmooth
  /brush extinguish|ex: worldedit.brush.ex
  /brush gravity|grav: worldedit.brush.gravity
  /brush butcher|kill: worldedit.brush.butcher
  /brush heightmap: worldedit.brush.heightmap
  /brush deform: worldedit.brush.deform
  /brush set: worldedit.brush.set
  /brush forest: worldedit.brush.forest
  /brush feature: worldedit.brush.feature
  /brush raise: worldedit.brush.raise
  /brush lower: worldedit.brush.lower
  /brush snow: worldedit.brush.snow
  /brush biome: worldedit.brush.biome
  /brush morph: worldedit.brush.morph
  /brush erode: worldedit.brush.morph
  /brush dilate: worldedit.brush.morph
  /schematic load: worldedit.clipboard.load or worldedit.schematic.load
  /schematic save: worldedit.clipboard.save or worldedit.schematic.save
  /schematic share: worldedit.clipboard.share or worldedit.schematic.share
  /schematic delete|d: worldedit.schematic.delete
  /schematic formats|listformats|f: worldedit.schematic.formats
  /schematic list|all|ls: worldedit.schematic.list
  /snapshot list: worldedit.snapshots.list
  /snapshot use: worldedit.snapshots.restore
  /snapshot sel: worldedit.snapshots.restore
  /snapshot before: worldedit.snapshots.restore
  /snapshot after: worldedit.snapshots.restore
  /superpickaxe single: worldedit.superpickaxe
  /superpickaxe area: worldedit.superpickaxe.area
  /superpickaxe recursive|recur: worldedit.superpickaxe.recursive
  /tool none|unbind: []
  /tool selwand: worldedit.setwand
  /tool navwand: worldedit.setwand
  /tool info: worldedit.tool.info
  /tool tree: worldedit.tool.tree
  /tool stacker: worldedit.tool.stack
  /tool repl: worldedit.tool.replacer
  /tool cycler: worldedit.tool.data-cycler
  /tool floodfill|flood: worldedit.tool.flood-fill
  /tool deltree: worldedit.tool.deltree
  /tool farwand: worldedit.tool.farwand
  /tool lrbuild: worldedit.tool.lrbuild
  /worldedit version|ver: []
  /worldedit reload: worldedit.reload
  /worldedit report: worldedit.report
  /worldedit trace: []
  /worldedit cui: []
  /worldedit tz: []
  /worldedit help: worldedit.help
  /brush apply: worldedit.brush.apply
  /brush paint: worldedit.brush.paint
  /brush <kind:apply|paint> <shape> item <item>: [worldedit.brush.item, worldedit.brush.<kind>]
  /brush <kind:apply|paint> <shape> <radius> item <item>: [worldedit.brush.item, worldedit.brush.<kind>]
  /brush paint <shape> <radius> <density> item <item>: [worldedit.brush.item, worldedit.brush.paint]
  //expand: worldedit.selection.expand
  /cs <script>: [worldedit.scripting.execute, {node: worldedit.scripting.execute.<script>, for: that script}]
  /undo|/undo <times> <player>: {needs: worldedit.history.undo or worldedit.history.undo.self, others: worldedit.history.undo.other}
  /redo|/redo <times> <player>: {needs: worldedit.history.redo or worldedit.history.redo.self, others: worldedit.history.redo.other}
aliases:
  /brush: [/br, //brush, //br]
  /schematic: [/schem, //schematic, //schem]
  /snapshot: [/snap]
  /superpickaxe: [/pickaxe, /sp]
  /worldedit: [/we]
operators:
  - {nodes: worldedit.*, overrule: denials, unless: no-op-permissions}
nodes:
  worldedit.anyblock: Place the blocks that the config disallows
  worldedit.inventory.unrestricted: Take no blocks from the inventory, where the config asks for that
  worldedit.limit.unrestricted: Change any number of blocks at once
  worldedit.navigation.jumpto.tool: Jump to a block with the navigation wand
  worldedit.navigation.thru.tool: Pass through walls with the navigation wand
  worldedit.setnbt: Set the data of blocks, such as a chest's contents
  worldedit.timeout.unrestricted: Let an expression run for any time
versions:
  "6":
    commands:
      //load: worldedit.clipboard.load
      //save: worldedit.clipboard.save
      //searchitem|/l|/search|searchitem: []
      //calc|/calculate|/eval|/evaluate|/solve: []
      //generatebiome|/genbiome|/gb: worldedit.generation.shape or worldedit.biome.set
      /undo|/undo <times> <player>: worldedit.history.undo
      /redo|/redo <times> <player>: worldedit.history.redo
      /mat: worldedit.brush.options.material
  "7": {}
