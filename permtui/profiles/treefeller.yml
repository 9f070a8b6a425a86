format: 1
plugin: TreeFeller
checked: ThizThizzyDizzy/tree-feller at f635c5d, version 1.28.0
packages: {com.thizthizzydizzy.treefeller: {}}
commands:
  /treefeller: []
  /treefeller <word:config|debug|help|reload|toggle>: treefeller.<word>
  /treefeller on|off: treefeller.toggle
