format: 1
plugin: LibertyBans
checked: A248/LibertyBans at e0abcce, version 1.1.3
versions:
  "0": {}  # Not read.
  "1":
    commands:
      /libertybans: libertybans.commands
      /libertybans about|help|usage|version: libertybans.commands
      /libertybans <word:addon|debug|import|reload|restart>: [libertybans.admin.<word>, libertybans.commands]
      /libertybans <word:banlist|blame|history|mutelist|warns>: [libertybans.list.<word>, libertybans.commands]
      /libertybans alts: [libertybans.alts.command, libertybans.commands]
      /libertybans accounthistory <word:delete|list>: [libertybans.alts.accounthistory.<word>, libertybans.commands]
      /libertybans ban:
        needs: &ban
          - {node: libertybans.ban.do.target.uuid, unless: &both commands.use-composite-victims-by-default}
          - {node: libertybans.ban.do.target.both, if: *both}
          - libertybans.commands
          - {node: libertybans.ban.dur.*, for: "the length, or its own node", if: duration-permissions.enable, sometimes: true}
        note: &address An address as the target needs the node that ends in .ip instead.
      /ban: {needs: *ban, note: *address, if: {key: commands.aliases, has: ban, default: ban}}
      /libertybans ipban: &ipban [libertybans.ban.do.target.ip, libertybans.commands]
      /ipban: {needs: *ipban, if: {key: commands.aliases, has: ipban, default: ipban}}
      /libertybans unban: {needs: &unban [libertybans.ban.undo.target.uuid, libertybans.commands], note: *address}
      /unban: {needs: *unban, note: *address, if: {key: commands.aliases, has: unban, default: unban}}
      /libertybans unbanip: &unbanip [libertybans.ban.undo.target.ip, libertybans.commands]
      /unbanip: {needs: *unbanip, if: {key: commands.aliases, has: unbanip, default: unbanip}}
      /libertybans kick:
        needs: &kick
          - {node: libertybans.kick.do.target.uuid, unless: *both}
          - {node: libertybans.kick.do.target.both, if: *both}
          - libertybans.commands
        note: *address
      /kick: {needs: *kick, note: *address, if: {key: commands.aliases, has: kick, default: kick}}
      /libertybans ipkick: &ipkick [libertybans.kick.do.target.ip, libertybans.commands]
      /ipkick: {needs: *ipkick, if: {key: commands.aliases, has: ipkick, default: ipkick}}
      /libertybans mute:
        needs: &mute
          - {node: libertybans.mute.do.target.uuid, unless: *both}
          - {node: libertybans.mute.do.target.both, if: *both}
          - libertybans.commands
          - {node: libertybans.mute.dur.*, for: "the length, or its own node", if: duration-permissions.enable, sometimes: true}
        note: *address
      /mute: {needs: *mute, note: *address, if: {key: commands.aliases, has: mute, default: mute}}
      /libertybans ipmute: &ipmute [libertybans.mute.do.target.ip, libertybans.commands]
      /ipmute: {needs: *ipmute, if: {key: commands.aliases, has: ipmute, default: ipmute}}
      /libertybans unmute: {needs: &unmute [libertybans.mute.undo.target.uuid, libertybans.commands], note: *address}
      /unmute: {needs: *unmute, note: *address, if: {key: commands.aliases, has: unmute, default: unmute}}
      /libertybans unmuteip: &unmuteip [libertybans.mute.undo.target.ip, libertybans.commands]
      /unmuteip: {needs: *unmuteip, if: {key: commands.aliases, has: unmuteip, default: unmuteip}}
      /libertybans warn:
        needs: &warn
          - {node: libertybans.warn.do.target.uuid, unless: *both}
          - {node: libertybans.warn.do.target.both, if: *both}
          - libertybans.commands
          - {node: libertybans.warn.dur.*, for: "the length, or its own node", if: duration-permissions.enable, sometimes: true}
        note: *address
      /warn: {needs: *warn, note: *address, if: {key: commands.aliases, has: warn, default: warn}}
      /libertybans ipwarn: &ipwarn [libertybans.warn.do.target.ip, libertybans.commands]
      /ipwarn: {needs: *ipwarn, if: {key: commands.aliases, has: ipwarn, default: ipwarn}}
      /libertybans unwarn: {needs: &unwarn [libertybans.warn.undo.target.uuid, libertybans.commands], note: *address}
      /unwarn: {needs: *unwarn, note: *address, if: {key: commands.aliases, has: unwarn, default: unwarn}}
      /libertybans unwarnip: &unwarnip [libertybans.warn.undo.target.ip, libertybans.commands]
      /unwarnip: {needs: *unwarnip, if: {key: commands.aliases, has: unwarnip, default: unwarnip}}
      /banlist: {needs: [libertybans.list.banlist, libertybans.commands], if: {key: commands.aliases, has: banlist, default: banlist}}
      /blame: {needs: [libertybans.list.blame, libertybans.commands], if: {key: commands.aliases, has: blame, default: blame}}
      /history: {needs: [libertybans.list.history, libertybans.commands], if: {key: commands.aliases, has: history, default: history}}
      /mutelist: {needs: [libertybans.list.mutelist, libertybans.commands], if: {key: commands.aliases, has: mutelist, default: mutelist}}
      /warns: {needs: [libertybans.list.warns, libertybans.commands], if: {key: commands.aliases, has: warns, default: warns}}
      /alts: {needs: [libertybans.alts.command, libertybans.commands], if: {key: commands.aliases, has: alts, default: alts}}
