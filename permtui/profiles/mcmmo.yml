format: 1
plugin: mcMMO
checked: mcMMO-Dev/mcMMO at 4fd5875, version 2.3, and the jar of version 1.6.5
# mcMMO replaces the plugin.yml's permission as it runs. A line is not sure where it does without that node.
commands:
  /mcmmo: {needs: mcmmo.commands.mcmmo.description, sure: false, note: mcMMO does not ask for mcmmo.commands.mcmmo itself.}
  /mcmmo help|?|commands: {needs: mcmmo.commands.mcmmo.help, sure: false, note: mcMMO does not ask for mcmmo.commands.mcmmo itself.}
  /acrobatics: mcmmo.commands.acrobatics
  /alchemy: mcmmo.commands.alchemy
  /archery: mcmmo.commands.archery
  /axes: mcmmo.commands.axes
  /excavation: mcmmo.commands.excavation
  /fishing: mcmmo.commands.fishing
  /herbalism: mcmmo.commands.herbalism
  /mining: mcmmo.commands.mining
  /repair: mcmmo.commands.repair
  /salvage: mcmmo.commands.salvage
  /smelting: mcmmo.commands.smelting
  /swords: mcmmo.commands.swords
  /taming: mcmmo.commands.taming
  /unarmed: mcmmo.commands.unarmed
  /woodcutting: mcmmo.commands.woodcutting
  /mccooldown|mccooldowns: mcmmo.commands.mccooldown
  /mcnotify|notify: mcmmo.commands.mcnotify
  /mcpurge: mcmmo.commands.mcpurge
  /mcremove: mcmmo.commands.mcremove
  /mcscoreboard|mcsb: mcmmo.commands.mcscoreboard
  /mcstats|stats: mcmmo.commands.mcstats
  /mmoshowdb: mcmmo.commands.mmoshowdb
  /mctop: mcmmo.commands.mctop
  /mctop <skill:acrobatics|alchemy|archery|axes|crossbows|excavation|fishing|herbalism|maces|mining|repair|spears|swords>:
    [mcmmo.commands.mctop.<skill>, mcmmo.commands.mctop]
  /mctop <skill:taming|tridents|unarmed|woodcutting>: [mcmmo.commands.mctop.<skill>, mcmmo.commands.mctop]
  /inspect: [mcmmo.commands.inspect, {node: mcmmo.commands.inspect.far, for: a player who is far away, sometimes: true}]
  /mcability: mcmmo.commands.mcability
  /mcability <player>: {needs: mcmmo.commands.mcability.others, sure: false}
  /mcgod: mcmmo.commands.mcgod
  /mcgod <player>: {needs: mcmmo.commands.mcgod.others, sure: false}
  /mcrank: mcmmo.commands.mcrank
  /mcrank <player>: {needs: mcmmo.commands.mcrank.others, sure: false}
  /mcrefresh: mcmmo.commands.mcrefresh
  /mcrefresh <player>: {needs: mcmmo.commands.mcrefresh.others, sure: false}
  /addlevels <skill> <levels>: mcmmo.commands.addlevels
  /addlevels <player> <skill> <levels>: {needs: mcmmo.commands.addlevels.others, sure: false}
  /addxp <skill> <xp>: mcmmo.commands.addxp
  /addxp <player> <skill> <xp>: {needs: mcmmo.commands.addxp.others, sure: false}
  /mmoedit <skill> <level>: mcmmo.commands.mmoedit
  /mmoedit <player> <skill> <level>: {needs: mcmmo.commands.mmoedit.others, sure: false}
  /skillreset <skill>: mcmmo.commands.skillreset
  /skillreset <player> <skill>: {needs: mcmmo.commands.skillreset.others, sure: false}
  /xprate|mcxprate reset: {needs: mcmmo.commands.xprate.reset, sure: false}
  /xprate|mcxprate <rate> <event>: {needs: mcmmo.commands.xprate.set, sure: false}
  /adminchat|ac|a: mcmmo.chat.adminchat
  /partychat|pc|p: mcmmo.chat.partychat
  /party: mcmmo.commands.party
  /party <word:accept|chat|create|disband|help|info|invite|join|kick|lock|password|rename|teleport|unlock>:
    [mcmmo.commands.party.<word>, mcmmo.commands.party]
  /party alliance|ally: [mcmmo.commands.party.alliance, mcmmo.commands.party]
  /party itemshare|shareitem|shareitems: [mcmmo.commands.party.itemshare, mcmmo.commands.party]
  /party owner|leader: [mcmmo.commands.party.owner, mcmmo.commands.party]
  /party quit|q|leave: [mcmmo.commands.party.quit, mcmmo.commands.party]
  /party xpshare|shareexp|sharexp: [mcmmo.commands.party.xpshare, mcmmo.commands.party]
  /ptp <player>: [mcmmo.commands.ptp.send, mcmmo.commands.ptp]
  /ptp <word:accept|toggle>: [mcmmo.commands.ptp.<word>, mcmmo.commands.ptp]
  /ptp acceptall|acceptany: [mcmmo.commands.ptp.acceptall, mcmmo.commands.ptp]
versions:
  "1": {}
  "2":
    commands:
      /mcchatspy: mcmmo.commands.mcchatspy
      /mcchatspy <player>: {needs: mcmmo.commands.mcchatspy.others, sure: false}
      /mcmmoreloadlocale|mcreloadlocale: mcmmo.commands.reloadlocale
      /mmodebug|mcmmodebugmode: []
      /mmoinfo|mcinfo: mcmmo.commands.mmoinfo
      /mmopower|mmopowerlevel|powerlevel: mcmmo.commands.mmopower
      /mmoxpbar|xpbarsettings: []
    aliases:
      /adminchat: [/achat]
      /inspect: [/mcinspect, /mmoinspect]
      /partychat: [/pchat]
