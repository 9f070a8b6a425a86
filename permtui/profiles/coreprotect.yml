format: 1
plugin: CoreProtect
checked: PlayPro/CoreProtect at b0b14cd, version 24
commands:
  /co|core|coreprotect <word:help|purge|reload|consumer|give>: coreprotect.<word>
  /co|core|coreprotect inspect|i: coreprotect.inspect
  /co|core|coreprotect rollback|rb|ro: coreprotect.rollback
  /co|core|coreprotect restore|rs|re|undo: coreprotect.restore
  /co|core|coreprotect apply|cancel: coreprotect.rollback or coreprotect.restore
  /co|core|coreprotect lookup|l:
    needs: [coreprotect.lookup, {node: coreprotect.lookup.block, for: placed and broken blocks, sometimes: true}]
  /co|core|coreprotect page: coreprotect.lookup or coreprotect.inspect
  /co|core|coreprotect near: coreprotect.lookup.near or coreprotect.lookup
  /co|core|coreprotect teleport|tp: coreprotect.teleport
  /co|core|coreprotect status|stats|version: coreprotect.status
  /co|core|coreprotect network-debug: coreprotect.networking
