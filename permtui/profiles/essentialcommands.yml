format: 1
plugin: essential_commands
checked: John-Paul-R/Essential-Commands at af449fe, version 0.35
folder: config
commands:
  /afk: essentialcommands.afk
  /anvil: essentialcommands.anvil
  /back: essentialcommands.back
  /bed: essentialcommands.bed
  /day: essentialcommands.day
  /enderchest: essentialcommands.enderchest
  /gametime: essentialcommands.gametime
  /grindstone: essentialcommands.grindstone
  /motd: essentialcommands.motd
  /night: essentialcommands.night
  /rules: essentialcommands.rules
  /stonecutter: essentialcommands.stonecutter
  /suicide: essentialcommands.suicide
  /top: essentialcommands.top
  /tpaccept: essentialcommands.tpaccept
  /tpahere: essentialcommands.tpahere
  /tpdeny: essentialcommands.tpdeny
  /wastebin: essentialcommands.wastebin
  /workbench: essentialcommands.workbench
  /extinguish|ext <player>: {needs: essentialcommands.extinguish.self, others: essentialcommands.extinguish.others}
  /feed <player>: {needs: essentialcommands.feed.self, others: essentialcommands.feed.others}
  /heal <player>: {needs: essentialcommands.heal.self, others: essentialcommands.heal.others}
  /near <player>: {needs: essentialcommands.near.self, others: essentialcommands.near.others}
  /repair <player>: {needs: essentialcommands.repair.self, others: essentialcommands.repair.others}
  /fly: essentialcommands.fly.self
  /invuln: essentialcommands.invuln.self
  /home <word:set|tp|delete>: essentialcommands.home.<word>
  /home list: essentialcommands.home.tp
  /home tp_other|tp_offline|list_offline: essentialcommands.home_tp_others
  /lastpos: essentialcommands.admin.lastpos
  /nickname set|clear: essentialcommands.nickname.self
  /nickname reveal: essentialcommands.nickname.reveal
  /randomteleport|rtp: essentialcommands.randomteleport
  /rules reload: essentialcommands.rules_reload
  /spawn: essentialcommands.spawn.tp
  /spawn <word:set|tp>: essentialcommands.spawn.<word>
  /tpa|tpcancel: essentialcommands.tpa
  /warp <word:set|tp|delete>: essentialcommands.warp.<word>
  /warp list: essentialcommands.warp.tp
  /warp tp_other: essentialcommands.home_tp_others
  /essentialcommands config: essentialcommands.config.reload
switches:
  - nodes:
      - essentialcommands.tpa
      - essentialcommands.tpahere
      - essentialcommands.tpaccept
      - essentialcommands.tpdeny
      - essentialcommands.home.set
      - essentialcommands.home.tp
      - essentialcommands.home.delete
      - essentialcommands.back
      - essentialcommands.warp.tp
      - essentialcommands.spawn.tp
      - essentialcommands.workbench
      - essentialcommands.stonecutter
      - essentialcommands.grindstone
      - essentialcommands.anvil
      - essentialcommands.enderchest
      - essentialcommands.wastebin
      - essentialcommands.gametime
      - essentialcommands.afk
      - essentialcommands.bed
      - essentialcommands.rules
      - essentialcommands.suicide
      - essentialcommands.motd
    file: EssentialCommands.properties
    key: use_permissions_api
    when-off: Essential Commands lets everyone run it
    then: allowed
operators:
  - nodes: &level-4
      [essentialcommands.config.*, essentialcommands.rules_reload, essentialcommands.spawn.set, essentialcommands.warp.set, essentialcommands.warp.delete]
    level: 4
    overrule: everything
    unless: &api {file: EssentialCommands.properties, key: use_permissions_api}
  - nodes:
      - essentialcommands.*.self
      - essentialcommands.*others
      - essentialcommands.admin.*
      - essentialcommands.nickname.*
      - essentialcommands.day
      - essentialcommands.night
      - essentialcommands.randomteleport
      - essentialcommands.top
    level: 2
    overrule: everything
    unless: *api
  - {nodes: *level-4, level: 4, overrule: defaults, if: *api}
  - {nodes: essentialcommands.*, level: 2, overrule: defaults, if: *api}
