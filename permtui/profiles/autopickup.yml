format: 1
plugin: AutoPickup
checked: the jar of version 1.4.6
packages: {us.thezircon.play.autopickup: {}}
commands:
  /autopickup: [{node: autopickup.pickup.mined, if: &asks {key: requirePerms.autopickup, default: true}}]
  /autopickup drops: [{node: autopickup.pickup.entities, if: *asks}]
  /autopickup smelt: [{node: autopickup.pickup.mined.autosmelt, if: *asks}]
  /autopickup reload: [{node: autopickup.admin, if: {key: requirePerms.auto-reload, default: true}}]
aliases:
  /autopickup: [/auto, /pickup]
  /autopickup drops: [/autodrops, /drops, /autod]
  /autopickup smelt: [/autosmelt, /asmelt]
