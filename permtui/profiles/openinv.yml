format: 1
plugin: OpenInv
checked: Jikoo/OpenInv at 7da27a0, versions 4.4.7 and 5.3
aliases:
  /openinv: [/oi, /inv, /open]
  /openender: [/oe]
versions:
  "4":
    commands:
      /openinv <player>: [openinv.openinv, {node: openinv.openself, for: one's own, sometimes: true}]
      /openender <player>: {needs: openinv.openender, others: openinv.openenderall}
      /searchinv|si|searchender|se: openinv.search
      /searchenchant|searchenchants: openinv.searchenchant
      /searchcontainer|searchchest: openinv.searchcontainer
      /silentcontainer|sc|silent|silentchest: openinv.silent
      /anycontainer|ac|anychest: openinv.anychest
  "5":
    commands:
      /openinv help|?: openinv.inventory.open.self or openinv.inventory.open.other
      /openinv <player>:
        needs:
          - openinv.inventory.open.self or openinv.inventory.open.other
          - &access {node: openinv.access.online or openinv.access.offline, for: whichever that player is}
        others: openinv.inventory.open.other
      /openender <player>:
        needs: [openinv.enderchest.open.self or openinv.enderchest.open.other, *access]
        others: openinv.enderchest.open.other
      /clearinv|clearender <player>: {needs: [openinv.clear.self or openinv.clear.other, *access], others: openinv.clear.other}
      /searchinv|si|searchender|se|searchenchant|searchenchants: openinv.search.inventory
      /searchcontainer|searchchest: openinv.search.container
      /silentcontainer|sc|silent|silentchest: openinv.container.silent
      /anycontainer|ac|anychest: openinv.container.any
