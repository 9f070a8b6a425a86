format: 1
plugin: ChatColor2
checked: MCSulphate/ChatColor2 at 23cf922, version 1.16
commands:
  /chatcolor:
    - {node: chatcolor.gui, if: &gui settings.command-opens-gui}
    - {node: chatcolor.use, if: *gui}
  /chatcolor <color>: {needs: [chatcolor.color.<color>, chatcolor.use], sure: false}
  /chatcolor available|help: chatcolor.use
  /chatcolor <word:clear|gui>: [chatcolor.<word>, chatcolor.use]
  /chatcolor confirm|custom|group|pause|reload|reset|set: [chatcolor.admin, chatcolor.use]
renames:
  /chatcolor: {key: settings.command-name}
operators:
  - {nodes: [chatcolor.admin, chatcolor.gui, chatcolor.use], overrule: denials}
