format: 1
plugin: Prism
checked: prism/PrismRefracted at 619ffea, version 3
packages: {network.darkhelmet.prism: {}}
versions:
  "3":
    aliases: {/prism: [/pr]}
    commands:
      /prism: prism.help
      /prism about|help|?|flags|params|actions: prism.help
      /prism <word:delete|drain|purge|recorder|reload|settings|tp>: prism.<word>
      /prism lookup|l: [prism.lookup, &each {node: prism.parameters.*, for: "the parameters, or each one's own node", sometimes: true}]
      /prism rollback|rb: [prism.rollback, *each]
      /prism restore|rs: [prism.restore, *each]
      /prism preview|pv: [prism.preview, *each]
      /prism near: prism.lookup
      /prism page|pg: prism.lookup.paginate or prism.lookup
      /prism i|inspect: prism.wand.inspect or prism.lookup
      /prism wand|w inspect|i: prism.wand.inspect or prism.lookup
      /prism wand|w rollback: prism.wand.rollback or prism.rollback
      /prism ex: prism.extinguish
      /prism report|rp: prism.report
      /prism undo: prism.rollback
      /prism view|v: prism.view
      /what|whatisthis: prism.what
  "4": {}  # Not read.
