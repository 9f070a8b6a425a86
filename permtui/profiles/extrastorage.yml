format: 1
plugin: ExtraStorage
checked: the jar of version 3.2.7
commands:
  /extrastorage <partner>: exstorage.command.player.open
  /extrastorage help|?: exstorage.command.player.help
  /extrastorage <word:filter|partner|sell|toggle|withdraw>: exstorage.command.player.<word>
  /esadmin: exstorage.command.admin.help
  /esadmin <word:add|open|reset|space|subtract|whitelist>: exstorage.command.admin.<word>
  /esadmin addrnd: exstorage.command.admin.add
  /esadmin addspace: exstorage.command.admin.space
  /esadmin set: exstorage.command.admin.subtract  # its help goes by exstorage.command.admin.set, but the command does not
  /esadmin reload|rld|rl: exstorage.command.admin.reload
aliases:
  /extrastorage: [/exstorage, /storage, /es, /kho]
operators:
  - {nodes: exstorage.command.*, overrule: denials}
