format: 1
plugin: CraftEnhance
checked: the jar of version 2.5.9
# These are the default nodes. Each can be renamed under `perms` in config.yml, so none is sure.
sure: false
commands:
  /ceh: []
  /ceh changekey|cleanitemfile|createrecipe|disabler|disable|reload|rl|setpermission|specs: craftenhance.edit
  /ceh customtable|viewer: craftenhance.view
  /edititem: []
  /edititem durability|enchant|itemflag|localizedname|lore|name: craftenhance.edititems
  /recipes: craftenhance.view
