format: 1
plugin: HeadDatabase
checked: the jars of versions 4.15 and 4.18
packages: {me.arcaniax.hdb: {}}
commands:
  /headdb: headdb.open or headdb.admin
  /headdb info|i|search|s: headdb.open or headdb.admin
  /headdb base64|debug|give|g|open|o|random|reload|r: headdb.admin
  /playerhead: headdb.phead or headdb.admin
aliases:
  /headdb: [/hdb, /heads]
  /playerhead: [/phead, /playerh]
