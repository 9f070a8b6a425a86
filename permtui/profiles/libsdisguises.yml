format: 1
plugin: LibsDisguises
checked: libraryaddict/LibsDisguises at b5a300f, versions 10.0 to 26.8
# A disguise is also granted by its category, and by nodes with options at the end, so those lines are not sure.
commands:
  /libsdisguises: []
  /libsdisguises help: []
  /libsdisguises <word:count|debug|mineskin|mods|reload|update>: libsdisguises.<word>
  /libsdisguises changelog: libsdisguises.update
  /libsdisguises config|configuration: libsdisguises.config
  /libsdisguises json|gson|tostring|item|parse: libsdisguises.json
  /libsdisguises metainfo|metadata|metadatainfo|metaindex: libsdisguises.metainfo
  /libsdisguises permtest|permissions|permissiontest: libsdisguises.permtest
  /libsdisguises scoreboard|board|teams|pushing: libsdisguises.scoreboard
  /disguise <type>: {needs: [libsdisguises.disguise.<type>, libsdisguises.seecmd.disguise], sure: false}
  /disguiseentity <type>: {needs: [libsdisguises.disguiseentity.<type>, libsdisguises.seecmd.disguiseentity], sure: false}
  /disguiseplayer <player> <type>: {needs: [libsdisguises.disguiseplayer.<type>, libsdisguises.seecmd.disguiseplayer], sure: false}
  /disguiseradius <radius> <type>: {needs: [libsdisguises.disguiseradius.<type>, libsdisguises.seecmd.disguiseradius], sure: false}
  /disguiseclone: [libsdisguises.disguise.disguiseclone, libsdisguises.seecmd.disguiseclone]
  /undisguise: [libsdisguises.undisguise, libsdisguises.seecmd.undisguise]
  /undisguiseentity: [libsdisguises.undisguiseentity, libsdisguises.seecmd.undisguiseentity]
  /undisguiseplayer: [libsdisguises.undisguiseplayer, libsdisguises.seecmd.undisguiseplayer]
  /undisguiseradius: [libsdisguises.undisguiseradius, libsdisguises.seecmd.undisguiseradius]
  /copydisguise: [libsdisguises.copydisguise, libsdisguises.seecmd.copydisguise]
  /grabhead: [libsdisguises.grabhead, libsdisguises.seecmd.grabhead]
  /grabskin: [libsdisguises.grabskin, libsdisguises.seecmd.grabskin]
  /savedisguise: [libsdisguises.savedisguise, libsdisguises.seecmd.savedisguise]
aliases:
  /libsdisguises: [/ld, /libsdisg]
  /disguise: [/d, /dis, /disg]
  /disguiseentity: [/dentity, /disentity, /disgentity]
  /disguiseplayer: [/dplayer, /displayer, /disgplayer, /disguiseuuid, /disguuid, /duuid]
  /disguiseradius: [/dradius, /disradius, /disgradius]
  /disguiseclone: [/disguisec, /disc, /disclone, /dclone, /clonedisguise, /clonedis, /cdisguise, /cdis, /clonedisg, /disgclone]
  /undisguise: [/und, /undis, /undisg]
  /undisguiseentity: [/undentity, /undisentity, /undisgentity]
  /undisguiseplayer: [/undplayer, /undisplayer, /undisgplayer, /undisguiseuuid, /unduuid, /undisguuid]
  /undisguiseradius: [/undradius, /undisradius, /undisgradius]
  /copydisguise: [/disguisecopy, /disgcopy, /dcopy, /copydisg, /copyd, /parsedisguise, /disguiseparse]
  /grabhead: [/grabskull, /playerhead, /savehead, /gethead]
  /grabskin: [/uploadskin, /skin, /saveskin, /cacheskin, /downloadskin, /skincache]
  /savedisguise: [/customdisguise, /savedisg, /customdisg, /createdisguise, /createdisg]
