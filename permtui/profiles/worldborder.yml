format: 1
plugin: WorldBorder
checked: Brettflan/WorldBorder at 44f388f, version 1.9.10
packages: {com.wimbli.WorldBorder: {}}
commands:
  /wb|wborder: worldborder.help
  /wb|wborder commands: worldborder.help
  /wb|wborder <word:bypass|bypasslist|clear|debug|delay|denypearl|dynmap|dynmapmsg|fill|fillautosave|getmsg|help> <value>: worldborder.<word>
  /wb|wborder <word:knockback|list|portal|preventblockplace|preventmobspawn|radius|reload|remount|set|setmsg> <value>: worldborder.<word>
  /wb|wborder <word:shape|trim|whoosh|wrap|wshape> <value>: worldborder.<word>
  /wb|wborder setcorners <value>: worldborder.set
  /wb|wborder <world> <word:clear|fill|radius|set|trim>: worldborder.<word>
  /wb|wborder <world> setcorners: worldborder.set
