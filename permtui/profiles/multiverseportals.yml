format: 1
plugin: Multiverse-Portals
checked: Multiverse/Multiverse-Portals at 6b86c5f, versions 4.3 and 5.1
commands:
  /mvp <word:create|debug|info|list|modify|remove>: multiverse.portal.<word>
  /mvp config|conf: multiverse.portal.config
  /mvp wand: multiverse.portal.givewand
aliases:
  /mvp create: [/mvpcreate, /mvpc]
  /mvp list: [/mvplist, /mvpl]
  /mvp modify: [/mvpmodify, /mvpm]
  /mvp remove: [/mvpremove, /mvpr]
  /mvp select: [/mvpselect, /mvps]
versions:
  "4":
    commands:
      /mvp: multiverse.help
      /mvp select: multiverse.portal.select
  "5":
    commands:
      /mvp: []
      /mvp select: [multiverse.portal.select, multiverse.portal.create]
    aliases:
      /mvp config: [/mvpconfig, /mvpconf]
      /mvp debug: [/mvpdebug, /mvpd]
      /mvp info: [/mvpinfo, /mvpi]
      /mvp wand: [/mvpwand, /mvpw]
