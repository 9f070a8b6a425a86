format: 1
plugin: SkinsRestorer
checked: SkinsRestorer/SkinsRestorer at e8ea7bf, versions 14.2 to 15.4; jars of 13.3 to 15.0
commands:
  /skin: {needs: skinsrestorer.command, unless: &off commands.disableSkinCommand}
  /skin help: {needs: skinsrestorer.command, unless: *off}
  /skin clear|reset: {needs: skinsrestorer.command.clear, unless: *off}
  /skin clear|reset <player>: {needs: skinsrestorer.command.clear.other, unless: *off}
  /skin random: {needs: skinsrestorer.command.random, unless: *off}
  /skin random <player>: {needs: skinsrestorer.command.random.other, unless: *off}
  /skin update|refresh: {needs: skinsrestorer.command.update, unless: *off}
  /skin update|refresh <player>: {needs: skinsrestorer.command.update.other, unless: *off}
  /skin favourite|favourites: {needs: skinsrestorer.command.favourite, unless: *off}
  /skin favourite|favourites <player>: {needs: skinsrestorer.command.favourite.other, unless: *off}
  /skin undo|revert|history: {needs: skinsrestorer.command.undo, unless: *off}
  /skin undo|revert|history <player>: {needs: skinsrestorer.command.undo.other, unless: *off}
  /skin set|select <skin>: {needs: skinsrestorer.command.set, unless: *off}
  /skin set|select <skin> <player>: {needs: skinsrestorer.command.set.other, unless: *off}
  /skin menu|gui: {needs: skinsrestorer.command.gui, unless: *off}
  /skin edit: {needs: skinsrestorer.command.edit, unless: *off, sure: false}  # only in the newest versions
  /skin search: {needs: skinsrestorer.command.search, unless: *off}
  /skin url: {needs: skinsrestorer.command.set.url, unless: *off}
  /skin <skin>: {needs: skinsrestorer.command.set, unless: *off}
  /skin <skin> <player>: {needs: skinsrestorer.command.set.other, unless: *off}
  /skins: {needs: skinsrestorer.command.gui, unless: commands.disableGUICommand}
  /sr: skinsrestorer.admincommand
  /sr help|docs: skinsrestorer.admincommand
  /sr <word:applyskin|createcustom|dump|purgeolddata|reload|status>: skinsrestorer.admincommand.<word>
  /sr drop|remove: skinsrestorer.admincommand.drop
  /sr info|props|lookup: skinsrestorer.admincommand.info
  /sr setcustomname: skinsrestorer.admincommand.createcustom
aliases:
  /sr: [/skinsrestorer]
nodes:
  skinsrestorer.bypasscooldown: Change one's skin without waiting
  skinsrestorer.bypassdisabled: Use the skins that the config disables
versions:
  "13":
    commands:
      /skin: {needs: [], sure: false}
      /sr: {needs: skinsrestorer.cmds, sure: false}
      /skins: skinsrestorer.playercmds
      /skin clear|set: {needs: skinsrestorer.playercmds, sure: false}
      /skin clear|set <skin>: {needs: skinsrestorer.playercmds, sure: false}
      /skin <skin>: {needs: skinsrestorer.playercmds, sure: false}
      /sr config|drop|props|reload|set|status: {needs: skinsrestorer.cmds, sure: false}
  "14":
    commands: &rooted  # Until 15.3 a subcommand needs its command's node as well.
      /skin: {needs: skinsrestorer.command, unless: *off}
      /skin clear|reset: {needs: [skinsrestorer.command.clear, skinsrestorer.command], unless: *off}
      /skin clear|reset <player>: {needs: [skinsrestorer.command.clear.other, skinsrestorer.command], unless: *off}
      /skin random: {needs: [skinsrestorer.command.random, skinsrestorer.command], unless: *off}
      /skin random <player>: {needs: [skinsrestorer.command.random.other, skinsrestorer.command], unless: *off}
      /skin update|refresh: {needs: [skinsrestorer.command.update, skinsrestorer.command], unless: *off}
      /skin update|refresh <player>: {needs: [skinsrestorer.command.update.other, skinsrestorer.command], unless: *off}
      /skin set|select <skin>: {needs: [skinsrestorer.command.set, skinsrestorer.command], unless: *off}
      /skin set|select <skin> <player>: {needs: [skinsrestorer.command.set.other, skinsrestorer.command], unless: *off}
      /skin menu|gui: {needs: [skinsrestorer.command.gui, skinsrestorer.command], unless: *off, sure: false}  # not in 14.2
      /skin search: {needs: [skinsrestorer.command.search, skinsrestorer.command], unless: *off}
      /skin url: {needs: [skinsrestorer.command.set.url, skinsrestorer.command], unless: *off}
      /skin <skin>: {needs: [skinsrestorer.command.set, skinsrestorer.command], unless: *off}
      /skin <skin> <player>: {needs: [skinsrestorer.command.set.other, skinsrestorer.command], unless: *off}
      /sr <word:applyskin|createcustom|dump|reload|status>: [skinsrestorer.admincommand.<word>, skinsrestorer.admincommand]
      /sr props: [skinsrestorer.admincommand.props or skinsrestorer.admincommand.info, skinsrestorer.admincommand]
      /sr drop|remove: [skinsrestorer.admincommand.drop, skinsrestorer.admincommand]
    switches:
      - nodes: [skinsrestorer.command, skinsrestorer.command.gui, skinsrestorer.command.set, skinsrestorer.command.set.url, skinsrestorer.command.clear, skinsrestorer.command.update, skinsrestorer.command.search]
        key: SkinWithoutPerm
        default: true
        when-on: SkinsRestorer lets everyone change their own skin
        then: allowed
  "15":
    commands: *rooted
    defaults: &players
      skinsrestorer.command: true
      skinsrestorer.command.gui: true
      skinsrestorer.command.set: true
      skinsrestorer.command.set.url: true
      skinsrestorer.command.clear: true
      skinsrestorer.command.undo: true
      skinsrestorer.command.favourite: true
      skinsrestorer.command.random: true
      skinsrestorer.command.update: true
      skinsrestorer.command.search: true
  "15.3": {defaults: *players}
