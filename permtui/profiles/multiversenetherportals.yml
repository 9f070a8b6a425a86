format: 1
plugin: Multiverse-NetherPortals
checked: Multiverse/Multiverse-NetherPortals at 0fa8ba2, versions 4.3 and 5.0
commands:
  /mvnp link: {needs: multiverse.netherportals.link, aliases: [/mvnplink, /mvnpl]}
  /mvnp list: {needs: multiverse.netherportals.show, aliases: [/mvnplist, /mvnpli]}
  /mvnp unlink: {needs: multiverse.netherportals.unlink, aliases: [/mvnpunlink, /mvnpu]}
versions:
  "4":
    commands:
      /mvnp: multiverse.help
      /mvnp show: {needs: multiverse.netherportals.show, aliases: [/mvnpshow, /mvnps]}
  "5":
    commands:
      /mvnp: []
