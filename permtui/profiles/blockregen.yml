format: 1
plugin: BlockRegen
checked: Wertik/BlockRegen at 92c2d44, versions 3.10 to 3.33, and the jars of versions 3.5 and 3.9
packages: {nl.aurorion.blockregen: {}}
commands:
  /blockregen: []
  /blockregen bypass: blockregen.bypass
aliases:
  /blockregen: [/br, /bregen, /blockr, /breg, /brg]
versions:
  "3.5":
    commands:
      /blockregen events|region|reload: blockregen.admin
      /blockregen check: blockregen.datacheck
      /blockregen debug|discord|regions|tools: []
  "3.10.7":
    commands:
      /blockregen <word:check|debug|events|regen|region|reload|stats|tools>: blockregen.<word>
      /blockregen regions: blockregen.region
