format: 1
plugin: StaffPlusPlus
checked: garagepoort/StaffPlusPlus at f7d4f77, version 26.1
commands:
  /staff: [{node: staff.mode.mode, setting: {file: &nodes configuration/permissions.yml, key: mode}}]
  /staff <player>:
    needs: [{node: staff.mode.mode, setting: {file: *nodes, key: mode}}]
    sure: false
    note: Only an operator may name a player.
  /ban: {needs: [{node: staff.bans.ban, setting: {file: *nodes, key: ban}}], if: {key: ban-module.enabled, default: true}}
  /tempban: {needs: [{node: staff.bans.tempban, setting: {file: *nodes, key: tempban}}], if: {key: ban-module.enabled, default: true}}
  /unban: {needs: [{node: staff.bans.unban, setting: {file: *nodes, key: unban}}], if: {key: ban-module.enabled, default: true}}
  /kick: {needs: [{node: staff.kicks.kick, setting: {file: *nodes, key: kick}}], if: {key: kick-module.enabled, default: true}}
  /mute: {needs: [{node: staff.mutes.mute, setting: {file: *nodes, key: mute}}], if: {key: mute-module.enabled, default: true}}
  /tempmute: {needs: [{node: staff.mutes.tempmute, setting: {file: *nodes, key: tempmute}}], if: {key: mute-module.enabled, default: true}}
  /unmute: {needs: [{node: staff.mutes.unmute, setting: {file: *nodes, key: unmute}}], if: {key: mute-module.enabled, default: true}}
  /warn: {needs: [{node: staff.warnings.warn, setting: {file: *nodes, key: warn}}], if: {key: warnings-module.enabled, default: true}}
  /report: {needs: [{node: staff.reports.report, setting: {file: *nodes, key: report}}], if: {key: reports-module.enabled, default: true}}
  /reportplayer:
    {needs: [{node: staff.reports.report, setting: {file: *nodes, key: report}}], if: {key: reports-module.enabled, default: true}}
  /freeze: {needs: [{node: staff.freeze.freeze, setting: {file: *nodes, key: freeze}}], if: {key: freeze-module.enabled, default: true}}
  /broadcast:
    {needs: [{node: staff.broadcast, setting: {file: *nodes, key: broadcast}}], if: {key: broadcast-module.enabled, default: true}}
  /cps: [{node: staff.cps, setting: {file: *nodes, key: cps}}]
  /examine: [{node: staff.examine, setting: {file: *nodes, key: examine}}]
  /follow: [{node: staff.mode.follow, setting: {file: *nodes, key: follow}}]
  /revive: [{node: staff.revive, setting: {file: *nodes, key: revive}}]
  /strip: [{node: staff.strip, setting: {file: *nodes, key: strip}}]
renames:
  /staff: {file: configuration/commands.yml, key: staff-mode}
  /ban: {file: configuration/commands.yml, key: ban}
  /tempban: {file: configuration/commands.yml, key: tempban}
  /unban: {file: configuration/commands.yml, key: unban}
  /kick: {file: configuration/commands.yml, key: kick}
  /mute: {file: configuration/commands.yml, key: mute}
  /tempmute: {file: configuration/commands.yml, key: tempmute}
  /unmute: {file: configuration/commands.yml, key: unmute}
  /warn: {file: configuration/commands.yml, key: warn}
  /report: {file: configuration/commands.yml, key: report}
  /reportplayer: {file: configuration/commands.yml, key: reportPlayer}
  /freeze: {file: configuration/commands.yml, key: freeze}
  /broadcast: {file: configuration/commands.yml, key: broadcast}
  /cps: {file: configuration/commands.yml, key: cps}
  /examine: {file: configuration/commands.yml, key: examine}
  /follow: {file: configuration/commands.yml, key: follow}
  /revive: {file: configuration/commands.yml, key: revive}
  /strip: {file: configuration/commands.yml, key: strip}
