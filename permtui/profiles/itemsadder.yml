format: 1
plugin: ItemsAdder
checked: the jars of versions 3.5 and 4.0, and the plugin.yml of 3.1 and 3.6
commands:
  /ia: ia.user.ia
  /iaemote|emote: ia.user.iaemote
  /iaemote|emote <emote>: {needs: [ia.user.iaemote.use.<emote>, ia.user.iaemote], note: &colon A colon in the name is a dot in the node.}
  /iaemote|emote <emote> <player>: {needs: [ia.user.iaemote.use.<emote>, ia.user.iaemote.others, ia.user.iaemote], note: *colon}
  /iaemote|emote stop|stop-now: ia.user.iaemote
  /iaemote|emote stop|stop-now <player>: [ia.user.iaemote.others, ia.user.iaemote]
  /iaimage|iaemoji|emoji|e: ia.user.image.gui
  /iarecipe|iaguide <item>: ia.user.iarecipe
  /iasha1: ia.user.iasha1
  /iatexture|iapack: ia.user.iatexture
  /iatexture|iapack <player>: [ia.user.iatexture.all, ia.user.iatexture]
  /iacustommodeldata: ia.admin.custommodeldata
  /iadurability|iadur: ia.admin.iadurability
  /iaplaysound|playcustomsound: ia.admin.iaplaysound
  /iaplaytotemanimation|totemanimation: ia.admin.iatotemanimation
  /iazip|iaz: ia.admin.iazip
  /iablock: ia.admin.iablock
  /iacleancache: ia.admin.iacleancache
  /iaconfig: ia.admin.iaconfig
  /iadrop: ia.admin.iadrop
  /iaentity: ia.admin.iaentity
  /iaget: ia.admin.iaget
  /iagive: ia.admin.iagive
  /iahitbox: ia.admin.iahitbox
  /iahud: ia.admin.iahud
  /iainfo: ia.admin.iainfo
  /ialiquid: ia.admin.ialiquid
  /iaplayerstat: ia.admin.iaplayerstat
  /iaplayerstat read: [ia.admin.iaplayerstat.read, ia.admin.iaplayerstat]
  /iaplayerstat write|increment|decrement: [ia.admin.iaplayerstat.write, ia.admin.iaplayerstat]
  /iareload: ia.admin.iareload
  /iaremove: ia.admin.iaremove
  /iarename: ia.admin.iarename
  /iarepair: ia.admin.iarepair
  /iaspawntree: ia.admin.iaspawntree
  /iatag: ia.admin.iatag
versions:
  "3.1": {}
  "3.5":
    commands:
      /ia <category>: [ia.user.ia.categories, ia.user.ia]
      /ia <category> <player>: [ia.user.ia.categories.others, ia.user.ia.categories, ia.user.ia]
      /iarecipe|iaguide <item> <player>: [ia.user.iarecipe.others, ia.user.iarecipe]
