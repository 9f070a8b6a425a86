format: 1
plugin: TAB
checked: NEZNAMY/TAB at 33cc64a, versions 2.9.2 to 6.1; the jar of version 1.7
commands:
  /tab: tab.admin
  /tab <word:cpu|debug|dump|parse|reload|setcollision>: tab.<word> or tab.admin
  /tab groups: tab.grouplist or tab.admin
  /tab group <name>: tab.groupinfo or tab.admin
  /tab group|player|playeruuid <name> remove: tab.remove or tab.admin
  /tab group|player|playeruuid <name> <property>: tab.change.<property> or tab.admin
  /tab mysql <word:download|upload>: tab.mysql.<word> or tab.admin
  /tab bossbar announce: tab.announce.bar or tab.admin
  /tab bossbar send: tab.scoreboard.show or tab.admin
  /tab bossbar: tab.bossbar.toggle or tab.admin
  /tab bossbar toggle|on|off: tab.bossbar.toggle or tab.admin
  /tab bossbar toggle|on|off <player>: [tab.bossbar.toggle.other or tab.admin, tab.bossbar.toggle or tab.admin]
  /tab scoreboard: tab.scoreboard.toggle or tab.admin
  /tab scoreboard announce: tab.announce.scoreboard or tab.admin
  /tab scoreboard show <name> <player>: {needs: tab.scoreboard.show or tab.admin, others: tab.scoreboard.show.other or tab.admin}
  /tab scoreboard toggle|on|off: tab.scoreboard.toggle or tab.admin
  /tab scoreboard toggle|on|off <player>: [tab.scoreboard.toggle.other or tab.admin, tab.scoreboard.toggle or tab.admin]
  /sb: {needs: tab.scoreboard.toggle or tab.admin, if: scoreboard.enabled, sure: false, note: scoreboard.toggle-command may rename it.}
aliases:
  /tab: [/btab]
shows:
  - in: the player list
    if: {key: tablist-name-formatting.enabled, default: true}
    formats:
      - {file: users.yml, key: <name>.tab<part>}
      - {file: groups.yml, key: <group>.tab<part>}
      - {file: groups.yml, key: _DEFAULT_.tab<part>}
    any-case: true
    tags: ["%luckperms-<part>%", "%luckperms-<part>es%", {text: "%vault-<part>%", needs: Vault}]
    placeholder-api: true
  - in: name tags
    if: {key: scoreboard-teams.enabled, default: true}
    formats:
      - {file: users.yml, key: <name>.tag<part>}
      - {file: groups.yml, key: <group>.tag<part>}
      - {file: groups.yml, key: _DEFAULT_.tag<part>}
    any-case: true
    tags: ["%luckperms-<part>%", "%luckperms-<part>es%", {text: "%vault-<part>%", needs: Vault}]
    placeholder-api: true
sorts:
  - key: scoreboard-teams.sorting-types
    after: "GROUPS:"
    if: {key: scoreboard-teams.enabled, default: true}
    unless: assign-groups-by-permissions
names-groups:
  - {key: scoreboard-teams.sorting-types}
  - {key: primary-group-finding-list}
  - {file: groups.yml, key: "", in: keys}
nodes:
  tab.bypass: See the players of every world in the list
  tab.seevanished: See vanished players in the list
  tab.spectatorbypass: See who is in spectator mode
  tab.staff: Be counted as staff by TAB's placeholders
  tab.tabcomplete: Be offered the words of /tab while typing
versions:
  "1":
    commands:
      /tab group|player <name> <property>: tab.change or tab.admin
  "2":
    commands:
      /tab announce <word:bar|scoreboard>: &announce tab.announce.<word> or tab.admin
      /tab send bar: tab.send.bar or tab.admin
      /tab ntpreview: tab.ntpreview or tab.admin
      /tab parse: {needs: tab.parse or tab.admin, sure: false}
      /tab bossbar: {needs: tab.togglebar, sure: false, note: &asked A setting decides whether it is asked for.}
      /tab scoreboard: &toggle {needs: tab.togglescoreboard or tab.admin, sure: false, note: *asked}
      /tab scoreboard toggle|on|off: *toggle
      /tab scoreboard toggle|on|off <player>: tab.togglescoreboard.other or tab.admin
      /sb: {needs: tab.togglescoreboard or tab.admin, if: scoreboard.enabled, sure: false, note: *asked}
  "3":
    commands:
      /tab announce <word:bar|scoreboard>: *announce
      /tab send bar: tab.send.bar or tab.admin
      /tab width: tab.width or tab.admin
      /tab bossbar: tab.bossbar.toggle
      /tab scoreboard toggle|on|off: tab.scoreboard.toggle or tab.admin
      /tab scoreboard toggle|on|off <player>: tab.scoreboard.toggle.other or tab.admin
      /tab nametag <word:toggle|preview>: tab.nametag.<word> or tab.admin
      /tab nametag <word:toggle|preview> <player>: tab.nametag.<word>.other or tab.admin
  "4.0.4":
    commands:
      /tab nametag <word:toggle|preview>: tab.nametag.<word> or tab.admin
      /tab nametag <word:toggle|preview> <player>: tab.nametag.<word>.other or tab.admin
  "5.2":
    commands:
      /tab nametag show|opaque|hide|toggle <target>: tab.nametag.visibility.other or tab.admin
      /tab nametag show|opaque|hide|toggle <target> <player>:  # the player is the one who sees it
        {needs: [], own: tab.nametag.visibility or tab.admin, others: tab.nametag.visibility.other or tab.admin}
      /tab nametag showview|opaqueview|hideview|toggleview <player>:
        {needs: [], own: tab.nametag.view or tab.admin, others: tab.nametag.view.other or tab.admin}
      /tab nametag showview|opaqueview|hideview|toggleview -s: tab.nametag.view or tab.admin
