format: 1
plugin: Maintenance
checked: kennytv/Maintenance at 00f6b25, version 5.0
packages: {eu.kennytv.maintenance: {}}
commands:
  /maintenance|mt: maintenance.command
  /maintenance|mt help: maintenance.command
  /maintenance|mt <word:debug|dump|motd|reload|setreason|status>: [maintenance.<word> or maintenance.admin, maintenance.command]
  /maintenance|mt on|off: [maintenance.toggle or maintenance.admin, maintenance.command]
  /maintenance|mt <word:add|remove>: [maintenance.whitelist.<word> or maintenance.admin, maintenance.command]
  /maintenance|mt whitelist: [maintenance.whitelist.list or maintenance.admin, maintenance.command]
  /maintenance|mt setmotd|removemotd: [maintenance.setmotd or maintenance.admin, maintenance.command]
  /maintenance|mt update|forceupdate: [maintenance.update or maintenance.admin, maintenance.command]
  /maintenance|mt starttimer|start|endtimer|end|scheduletimer|schedule|aborttimer|abort:
    [maintenance.timer or maintenance.admin, maintenance.command]
