format: 1
plugin: WorldBorder
checked: Brettflan/WorldBorder at 44f388f, version 1.9.10
commands:
  /wb|wborder: worldborder.help
  /wb|wborder commands: worldborder.help
  /wb|wborder <word:bypass|bypasslist|clear|debug|delay|denypearl|dynmap|dynmapmsg|fill|fillautosave|getmsg|help>: worldborder.<word>
  /wb|wborder <word:knockback|list|portal|preventblockplace|preventmobspawn|radius|reload|remount|set|setmsg>: worldborder.<word>
  /wb|wborder <word:shape|trim|whoosh|wrap|wshape>: worldborder.<word>
  /wb|wborder setcorners: worldborder.set
  /wb|wborder <world> <word:clear|fill|radius|set|trim>: worldborder.<word>
  /wb|wborder <world> setcorners: worldborder.set
