format: 1
plugin: TitleManager
checked: Puharesource/TitleManager at 8327263, version 2.3.6; the jar of version 2.3.1
packages: {io.puharesource.mc.titlemanager: {}}
versions:
  "2":
    commands:
      /tm|titlemanager: []
      /tm|titlemanager help|?: []
      /tm|titlemanager <word:animations|reload|scripts|version>: titlemanager.command.<word>
      /tm|titlemanager abroadcast|abc: titlemanager.command.abroadcast
      /tm|titlemanager amessage|amsg: titlemanager.command.amessage
      /tm|titlemanager broadcast|bc: titlemanager.command.broadcast
      /tm|titlemanager message|msg: titlemanager.command.message
      /tm|titlemanager scoreboard|sb: titlemanager.command.scoreboard
  "3": {}  # A rewrite with other nodes.
