format: 1
plugin: AdvancedPortals
checked: sekwah41/Advanced-Portals at 1a31407, versions 0.5.8 to 1.0 and 2.6.1
packages: {com.sekwah.advancedportals: {}}
versions:
  "0.5":
    commands:
      /portal: advancedportals.portal
      /portal <word:edit|endportalblock|gatewayblock|gui|help|list|portalblock|reload|remove|rename>:
        needs: advancedportals.portal
      /portal <word:select|selector|show|unselect|variables|wand>: advancedportals.portal
      /portal create|command:
        needs: advancedportals.portal
        note: A portal that runs commands as an operator or the console needs more.
      /portal disablebeacon: [advancedportals.build, advancedportals.portal]
      /portal warp: advancedportals.warp
      /portal warp <name>: [advancedportals.warp.<name> or advancedportals.warp.*, advancedportals.warp]
      /destination create|remove: advancedportals.desti
      /destination warp <name>: advancedportals.warp.<name> or advancedportals.warp.*
    aliases:
      /portal: [/portals, /aportals, /advancedportals, /ap]
      /destination: [/desti]
  "0.7.1":
    commands:
      /portal: [advancedportals.portal, advancedportals.portalcommand]
      /portal <word:bukkitpage|edit|endportalblock|gatewayblock|gui|help|list|portalblock|reload|remove|rename>:
        needs: [advancedportals.portal, advancedportals.portalcommand]
      /portal <word:select|selector|show|unselect|variables|wand|we-selection>: [advancedportals.portal, advancedportals.portalcommand]
      /portal create|command:
        needs: [advancedportals.portal, advancedportals.portalcommand]
        note: A portal that runs commands as an operator or the console needs more.
      /portal disablebeacon: [advancedportals.build, advancedportals.portal, advancedportals.portalcommand]
      /portal warp: [advancedportals.warp, advancedportals.portalcommand]
      /portal warp <name>: [advancedportals.warp.<name> or advancedportals.warp.*, advancedportals.warp, advancedportals.portalcommand]
      /destination: advancedportals.desti
      /destination create|help|list|remove: advancedportals.desti
      /destination warp <name>: [advancedportals.warp.<name> or advancedportals.warp.*, advancedportals.desti]
    aliases:
      /portal: [/portals, /aportals, /advancedportals, /ap]
      /destination: [/desti]
  "2":
    commands:
      /portal: advancedportals.portal
      /portal help|version: advancedportals.portal
      /portal <word:create|import|info|list|reload|remove|selector|show>: [advancedportals.portal.<word>, advancedportals.portal]
      /portal portalblock|endportalblock|endgatewayblock|move: [advancedportals.portal.create, advancedportals.portal]
      /portal wand: [advancedportals.portal.selector, advancedportals.portal]
      /portal disablebeacon: [advancedportals.portal.disable_beacon, advancedportals.portal]
      /portal langupdate: [advancedportals.portal.lang_update, advancedportals.portal]
      /destination: advancedportals.desti
      /destination help: advancedportals.desti
      /destination <word:create|list|move|remove|rename|show>: [advancedportals.desti.<word>, advancedportals.desti]
      /destination teleport|tp|warp <name> <player>:
        needs: [advancedportals.desti.teleport, advancedportals.desti]
        others: advancedportals.desti.teleportplayer
    aliases:
      /portal: [/portals, /aportals, /advancedportals]
      /destination: [/desti]
