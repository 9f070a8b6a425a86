format: 1
plugin: Oraxen
checked: oraxen/oraxen at fb1f34a, version 1.214
commands:
  /oraxen: oraxen.command
  /oraxen <word:admin|blockinfo|debug|dye|give|glyphinfo|iteminfo|pack|recipes|repair|report>: [oraxen.command.<word>, oraxen.command]
  /oraxen <word:remove-branding|remove-defaults|schema|take|totem-animation|update|version>: [oraxen.command.<word>, oraxen.command]
  /oraxen dump_log: [oraxen.command.dumplog, oraxen.command]
  /oraxen emojis: [oraxen.command.emoji, oraxen.command]
  /oraxen highest_modeldata|h_md: [oraxen.command.debug, oraxen.command]
  /oraxen hud: [oraxen.command.hud.toggle, oraxen.command]
  /oraxen inventory|inv: [oraxen.command.inventory.view, oraxen.command]
  /oraxen pack extract_default|msg: [oraxen.command.pack, oraxen.command]
  /oraxen pack send: [oraxen.command.pack.send, oraxen.command.pack, oraxen.command]
  /oraxen recipes <word:builder|show>: [oraxen.command.recipes.<word>, oraxen.command.recipes, oraxen.command]
  /oraxen recipes save: [oraxen.command.recipes.builder, oraxen.command.recipes, oraxen.command]
  /oraxen reload|rl: [oraxen.command.reload, oraxen.command]
  /oraxen texteffect|texteffects: [oraxen.command.texteffect, oraxen.command]
aliases:
  /oraxen: [/o, /oxn]
