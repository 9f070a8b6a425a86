format: 1
plugin: CraftEnhance
checked: the jars of versions 2.4 and 2.5
commands:
  /ceh: []
  /ceh changekey|cleanitemfile|createrecipe|disabler|disable|reload|rl|setpermission|specs:
    [{node: craftenhance.edit, setting: perms.recipe-editor}]
  /ceh customtable|viewer: [{node: craftenhance.view, setting: perms.recipe-viewer}]
  /edititem: []
  /edititem durability|enchant|itemflag|localizedname|lore|name: [{node: craftenhance.edititems, setting: perms.item-editor}]
  /recipes: [{node: craftenhance.view, setting: perms.recipe-viewer}]
