format: 1
plugin: AxSellwands
checked: Artillex-Studios/AxSellwands at 6bba237, version 1.14.1
commands:
  /axsellwands: axsellwands.admin
  /axsellwands give|help|reload: axsellwands.admin
aliases:
  /axsellwands: [/axsellwand, /sellwands, /sellwand]
