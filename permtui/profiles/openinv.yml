format: 1
plugin: OpenInv
checked: Jikoo/OpenInv at 7da27a0, versions 4.4.7 and 5.3
aliases:
  /openinv: [/oi, /inv, /open]
  /openender: [/oe]
versions:
  "4":
    commands:
      /openinv <player>:
        needs: [openinv.openinv, &either {node: openinv.openonline or openinv.openoffline, for: whichever that player is, sometimes: true}]
        own: openinv.openself
        note: &last Without a name it may open the last player again.
      /openender <player>: {needs: [openinv.openender, *either], others: openinv.openenderall, note: *last}
      /searchinv|si|searchender|se: openinv.search
      /searchenchant|searchenchants: openinv.searchenchant
      /searchcontainer|searchchest: openinv.searchcontainer
      /silentcontainer|sc|silent|silentchest: openinv.silent
      /anycontainer|ac|anychest: openinv.anychest
  "5":
    commands:
      /openinv help|?: openinv.inventory.open.self or openinv.inventory.open.other
      /openinv <player>:
        needs: [&access {node: openinv.access.online or openinv.access.offline, for: whichever that player is}]
        own: openinv.inventory.open.self
        others: openinv.inventory.open.other
        note: *last
      /openender <player>: {needs: [*access], own: openinv.enderchest.open.self, others: openinv.enderchest.open.other, note: *last}
      /clearinv|clearender <player>: {needs: [*access], own: openinv.clear.self, others: openinv.clear.other}
      /searchinv|si|searchender|se|searchenchant|searchenchants: openinv.search.inventory
      /searchcontainer|searchchest: openinv.search.container
      /silentcontainer|sc|silent|silentchest: openinv.container.silent
      /anycontainer|ac|anychest: openinv.container.any
