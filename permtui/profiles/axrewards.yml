format: 1
plugin: AxRewards
checked: Artillex-Studios/AxRewards at 8106b6f, version 3.9.1
commands:
  /axrewards: axrewards.help
  /axrewards <word:forceopen|help|reload|reset>: axrewards.<word>
  /axrewards open: {needs: axrewards.open.default or axrewards.open.*, sure: false}
  /axrewards open <menu>: axrewards.open.<menu> or axrewards.open.*
  /rewards:
    needs: axrewards.open.default or axrewards.open.*
    if: {file: menus/default.yml, key: open-commands}
    aliases: {file: menus/default.yml, key: open-commands}
aliases:
  /axrewards: {key: command-aliases, default: axreward}
