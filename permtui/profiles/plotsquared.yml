format: 1
plugin: PlotSquared
checked: IntellectualSites/PlotSquared at 96d2183, version 7.5
commands:
  /plots <word:add|backup|buy|caps|confirm|continue|debugallowunsafe|debugloadtest|debugroadregen>: plots.<word>
  /plots <word:debugsavetest|dislike|grant|inbox|leave|like|move|music|target>: plots.<word>
  /plots alias|setalias|sa|name|rename|setname|seta|nameplot: plots.alias
  /plots area|world: plots.area
  /plots auto|a: plots.auto
  /plots claim|c: plots.claim
  /plots clear|reset: plots.clear
  /plots cluster|clusters: plots.cluster
  /plots comment|msg: plots.comment
  /plots condense: plots.admin
  /plots copy|copypaste: plots.copy
  /plots createroadschematic|crs: plots.createroadschematic
  /plots database|convert: plots.database
  /plots debug: plots.admin
  /plots debugexec|exec: plots.admin
  /plots debugimportworlds: plots.admin
  /plots debugpaste|dp: plots.debugpaste
  /plots delete|dispose|del: plots.delete
  /plots deny|d|ban: plots.deny
  /plots done|submit: plots.done
  /plots download|dl: plots.download
  /plots flag|f: plots.flag
  /plots help|?: plots.use
  /plots home|h: plots.home
  /plots info|i: plots.info
  /plots kick|k: plots.kick
  /plots list|l|find|search: plots.list
  /plots load|restore: plots.load
  /plots merge|m: plots.merge
  /plots middle|center|centre: plots.middle
  /plots near|n: plots.near
  /plots plugin|version: plots.use
  /plots purge: plots.admin
  /plots rate|rt: plots.rate
  /plots regenallroads|rgar: plots.regenallroads
  /plots reload|rl: plots.admin.command.reload
  /plots remove|r|untrust|ut|undeny|unban|ud|pardon: plots.remove
  /plots schematic|schem: plots.schematic
  /plots setbiome|biome|sb|setb|b: plots.set.biome
  /plots setdescription|desc|setdesc|setd|description: plots.set.desc
  /plots sethome|sh|seth: plots.set.home
  /plots setowner|owner|so|seto: plots.admin.command.setowner
  /plots setup|create: plots.admin.command.setup
  /plots set|s: plots.set
  /plots swap|switch: plots.swap
  /plots template: plots.admin
  /plots toggle|attribute: plots.toggle
  /plots trim: plots.admin
  /plots trust|t: plots.trust
  /plots unlink|u|unmerge: plots.unlink
  /plots visit|v|tp|teleport|goto|warp: plots.visit
  /plots backup save: [plots.backup.save, plots.backup]
  /plots backup list: [plots.backup.list, plots.backup]
  /plots backup load: [plots.backup.load, plots.backup]
  /plots flag|f set|s: [plots.set.flag, plots.flag]
  /plots flag|f add|a: [plots.flag.add, plots.flag]
  /plots flag|f remove|r|delete: [plots.flag.remove, plots.flag]
  /plots flag|f list|l|flags: [plots.flag.list, plots.flag]
  /plots flag|f info|i: [plots.flag.info, plots.flag]
  /plots toggle|attribute chatspy|spy: [plots.admin.command.chatspy, plots.toggle]
  /plots toggle|attribute worldedit|we|wea: [plots.worldedit.bypass, plots.toggle]
  /plots toggle|attribute chat: [plots.toggle.chat, plots.toggle]
  /plots toggle|attribute clear-confirmation: [plots.admin.command.autoclear, plots.toggle]
  /plots toggle|attribute titles: [plots.toggle.titles, plots.toggle]
  /plots toggle|attribute time: [plots.toggle.time, plots.toggle]
  /plots toggle|attribute debug: [plots.toggle.debug, plots.toggle]
aliases:
  /plots: [/plot, /p, /ps, /plotsquared, /p2, /2, /plotme]
limits:
  plots:
    nodes: plots.plot.<number>
    unlimited: plots.admin or plots.plot.*
    most: {file: config/settings.yml, key: limit.max-plots, default: 127}
    spent-by: plots.claim or plots.auto
