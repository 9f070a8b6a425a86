format: 1
plugin: CyberWorldReset
checked: Kihsomray/CyberWorldReset at 366a58e, version 0.6.4
commands:
  /cwr: cyberworldreset.player.help or cyberworldreset.admin.help
  /cwr about|version: cyberworldreset.player.about
  /cwr confirm: []
  /cwr <word:info|list|reload>: cyberworldreset.admin.<word>
  /cwr regen|regenerate|reset: cyberworldreset.admin.reset
  /cwr save|backup: cyberworldreset.admin.save
  /cwr create|setup: cyberworldreset.admin.create
  /cwr edit <world> addcommand: cyberworldreset.admin.edit.commands
  /cwr edit <world> addmessage: cyberworldreset.admin.edit.message
  /cwr edit <world> addtimer: cyberworldreset.admin.edit.timer
  /cwr edit <world> addwarningmsg|setwarningsubtitle|setwarningtitle: cyberworldreset.admin.edit.warnings
  /cwr edit <world> setgenerator: cyberworldreset.admin.edit.generator
  /cwr edit <world> setsafeworldspawn: cyberworldreset.admin.edit.safeworld
aliases:
  /cwr: [/cyberworldreset, /worldreset, /cworldreset, /cyberwr, /worldregen]
