format: 1
plugin: ImageFrame
checked: LOOHP/ImageFrame at fed3b4c, version 2026.1
packages: {com.loohp.imageframe: {}}
commands:
  /imageframe: []
  /imageframe <word:admindelete|adminmigrate|adminsetcreator|delete|giveinvisibleframe|info|marker|playback>: imageframe.<word>
  /imageframe <word:refresh|reload|rename|resync|select|setaccess|storagemigrate|update>: imageframe.<word>
  /imageframe <word:clone|create|overlay>: [imageframe.<word>, {node: imageframe.create.others, for: another player, sometimes: true}]
  /imageframe <word:get|list|preference>: [imageframe.<word>, {node: imageframe.<word>.others, for: another player, sometimes: true}]
  /imageframe purge: [imageframe.purge, {node: imageframe.purge.all, for: all maps, sometimes: true}]
aliases:
  /imageframe: [/if, /iframe, /frame]
