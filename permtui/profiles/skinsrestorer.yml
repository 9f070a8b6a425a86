format: 1
plugin: SkinsRestorer
checked: SkinsRestorer/SkinsRestorer at e8ea7bf, versions 14.2 and 15.4; a jar of 13.3
commands:
  /skin: skinsrestorer.command
  /skin help: skinsrestorer.command
  /skin clear|reset <player>: {needs: skinsrestorer.command.clear, others: skinsrestorer.command.clear.other}
  /skin favourite|favourites <player>: {needs: skinsrestorer.command.favourite, others: skinsrestorer.command.favourite.other}
  /skin random <player>: {needs: skinsrestorer.command.random, others: skinsrestorer.command.random.other}
  /skin undo|revert|history <player>: {needs: skinsrestorer.command.undo, others: skinsrestorer.command.undo.other}
  /skin update|refresh <player>: {needs: skinsrestorer.command.update, others: skinsrestorer.command.update.other}
  /skin set|select <skin> <player>: {needs: skinsrestorer.command.set, others: skinsrestorer.command.set.other}
  /skin menu|gui: skinsrestorer.command.gui
  /skin search: skinsrestorer.command.search
  /skin url: skinsrestorer.command.set.url
  /skin <skin> <player>: {needs: skinsrestorer.command.set, others: skinsrestorer.command.set.other}
  /skins: skinsrestorer.command.gui
  /sr: skinsrestorer.admincommand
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
      /skin clear|set: {needs: skinsrestorer.playercmds, sure: false}
      /skin <skin>: {needs: skinsrestorer.playercmds, sure: false}
      /sr drop|props|reload|set: {needs: skinsrestorer.cmds, sure: false}
  "14":
    commands:
      /sr props: skinsrestorer.admincommand.props
    switches:
      - nodes: [skinsrestorer.command, skinsrestorer.command.gui, skinsrestorer.command.set, skinsrestorer.command.set.url, skinsrestorer.command.clear, skinsrestorer.command.update, skinsrestorer.command.search]
        key: SkinWithoutPerm
        default: true
        when-on: SkinsRestorer lets everyone change their own skin
        then: allowed
  "15":
    defaults:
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
