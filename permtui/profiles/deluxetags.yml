format: 1
plugin: DeluxeTags
checked: HelpChat/DeluxeTags at 34e81f4, version 1.9
commands:
  /tags: deluxetags.gui
  /tags help: []
  /tags <word:clear|create|delete|list|reload|select|set|setdisplay|setorder|version>: deluxetags.<word>
  /tags list all: deluxetags.list.all
  /tags list <player>: deluxetags.list.player
  /tags setdesc|setdescription: deluxetags.setdescription
