format: 1
plugin: BlueMap
checked: BlueMap-Minecraft/BlueMap at 9c4efeb, versions 3.20 to 5.23
commands:
  /bluemap: bluemap.status
  /bluemap <word:freeze|help|purge|reload|start|stop|update|version>: bluemap.<word>
versions:
  "3":
    commands:
      /bluemap <word:cancel|debug>: bluemap.<word>
      /bluemap unfreeze: bluemap.freeze
      /bluemap force-update|fix-edges: bluemap.update.force
      /bluemap maps|worlds: bluemap.status
      /bluemap storages <storage>: bluemap.status
      /bluemap storages <storage> delete: [bluemap.delete, bluemap.status]
  "5.6":
    commands:
      /bluemap <word:maps|tasks|troubleshoot|unfreeze>: bluemap.<word>
      /bluemap force-update|fix-edges: bluemap.update
      /bluemap debug <word:dump|map|world>: bluemap.debug.<word>
      /bluemap reload light: bluemap.reload.light
      /bluemap storages <storage>: bluemap.storages
      /bluemap storages <storage> delete: bluemap.storages.delete
      /bluemap tasks cancel: bluemap.tasks.cancel
