format: 1
plugin: ItemTag
checked: emanondev/ItemTag at 35dd800, version 3.7
packages: {emanondev.itemtag: {}}
commands:
  /itemtag: []
  /itemtag <word:actions|consumeactions|effects|flag|usepermission|wearpermission>: itemtag.itemtag.<word>
  /itemtagreload: itemtag.itemtagreload
  /itemtagupdateolditem: itemtag.itemtagupdateolditem
aliases:
  /itemtag: [/it]
