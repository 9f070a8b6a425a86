format: 1
plugin: ProtectionStones
checked: espidev/ProtectionStones at a20ed45, version 2.10.6, and the jar of 2.9.1
commands:
  /ps: []
  /ps help: []
  /ps <word:admin|give|hide|home|merge|name|priority|region|rent|sethome|tax|toggle|tp|unhide>: protectionstones.<word>
  /ps add|remove: protectionstones.members
  /ps addowner|removeowner: protectionstones.owners
  /ps buy|sell: protectionstones.buysell
  /ps on|off: protectionstones.toggle
  /ps reload: protectionstones.admin
  /ps get: {needs: protectionstones.get, note: A block's own file may name one more node.}
  /ps count: protectionstones.count
  /ps count <who>: protectionstones.count.others
  /ps list: protectionstones.list
  /ps list <who>: [protectionstones.list.others, protectionstones.list]
  /ps flag: protectionstones.flags
  /ps flag <number>: protectionstones.flags
  /ps flag <flag> <value>: [protectionstones.flags, {node: protectionstones.flags.edit.<flag>, for: that flag}]
  /ps info: [protectionstones.info, {node: protectionstones.info.others, for: someone else's region, sometimes: true}]
  /ps info <word:flags|members|owners>:
    needs: [protectionstones.<word>, {node: protectionstones.info.others, for: someone else's region, sometimes: true}]
  /ps setparent: [protectionstones.setparent, {node: protectionstones.setparent.others, for: someone else's parent, sometimes: true}]
  /ps unclaim: protectionstones.unclaim
  /ps view: [protectionstones.view, {node: protectionstones.view.others, for: someone else's region, sometimes: true}]
flags: [-g]
aliases:
  /ps: {file: config.toml, key: aliases, default: pstone protectionstone protectionstones}
renames:
  /ps: {file: config.toml, key: base_command}
defaults:
  protectionstones.flags.edit.<flag>: true
versions:
  "2": {}
  "2.10":
    commands:
      /ps unclaim <region>: [protectionstones.unclaim.remote, protectionstones.unclaim]
