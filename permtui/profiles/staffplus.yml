format: 1
plugin: StaffPlus
checked: the jar of version 3.3.7.1
packages: {net.shortninja.staffplus: {}}
versions:
  "1": {}  # Not read.
  "3":
    commands:
      /staff: [{node: staff.mode, setting: permissions.mode}]
      /staff <player>:
        needs: [{node: staff.mode, setting: permissions.mode}]
        sure: false
        note: Only an operator may name a player.
      /cps: [{node: staff.cps, setting: permissions.cps}]
      /examine: [{node: staff.examine, setting: permissions.examine}]
      /follow: [{node: staff.follow, setting: permissions.follow}]
      /freeze: [{node: staff.freeze, setting: permissions.freeze}]
      /notes: [{node: staff.examine, setting: permissions.examine}]
      /revive: [{node: staff.revive, setting: permissions.revive}]
      /sc: {needs: [{node: staff.staffchat, setting: permissions.staff-chat}], if: {key: staff-chat-module.enabled, default: true}}
      /warn: {needs: [{node: staff.warn, setting: permissions.warn}], if: {key: warnings-module.enabled, default: true}}
    renames:
      /staff: {key: commands.staff-mode}
      /cps: {key: commands.cps}
      /examine: {key: commands.examine}
      /follow: {key: commands.follow}
      /freeze: {key: commands.freeze}
      /notes: {key: commands.notes}
      /revive: {key: commands.revive}
      /sc: {key: commands.staff-chat}
      /warn: {key: commands.warn}
