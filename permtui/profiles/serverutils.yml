format: 1
plugin: ServerUtils
checked: FrankHeijden/ServerUtils at dfec660, version 3.5.4
packages: {net.frankheijden.serverutils: {}}
commands:
  /serverutils|su: [{node: serverutils.help, setting: {file: commands.json, key: commands.serverutils.permission}}]
  /serverutils|su <word:help|reload|restart>:
    - {node: serverutils.<word>, setting: {file: commands.json, key: commands.serverutils.subcommands.<word>.permission}}
  /serverutils|su commandinfo|ci:
    - {node: serverutils.commandinfo, setting: {file: commands.json, key: commands.serverutils.subcommands.commandinfo.permission}}
  /serverutils|su disableplugin|dp:
    - {node: serverutils.disableplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.disableplugin.permission}}
  /serverutils|su enableplugin|ep:
    - {node: serverutils.enableplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.enableplugin.permission}}
  /serverutils|su loadplugin|lp:
    - {node: serverutils.loadplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.loadplugin.permission}}
  /serverutils|su plugininfo|pi:
    - {node: serverutils.plugininfo, setting: {file: commands.json, key: commands.serverutils.subcommands.plugininfo.permission}}
  /serverutils|su reloadconfig|rc:
    - {node: serverutils.reloadconfig, setting: {file: commands.json, key: commands.serverutils.subcommands.reloadconfig.permission}}
  /serverutils|su reloadplugin|rp:
    - {node: serverutils.reloadplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.reloadplugin.permission}}
  /serverutils|su unloadplugin|up:
    - {node: serverutils.unloadplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.unloadplugin.permission}}
  /serverutils|su unwatchplugin|uwp:
    - {node: serverutils.watchplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.unwatchplugin.permission}}
  /serverutils|su watchplugin|wp:
    - {node: serverutils.watchplugin, setting: {file: commands.json, key: commands.serverutils.subcommands.watchplugin.permission}}
  /plugins|pl:
    needs: [{node: serverutils.plugins, setting: {file: commands.json, key: commands.plugins.permission}}]
    unless: {file: config.json, key: settings.disable-plugins-command}
