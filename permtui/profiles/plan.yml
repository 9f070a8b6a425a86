format: 1
plugin: Plan
checked: plan-player-analytics/Plan at 6108bc2, version 5.8
packages: {com.djrapitops.plan: {}}
commands:
  /plan: plan.command
  /plan help|accept|yes|y|cancel|deny|no|n: plan.command
  /plan <word:disable|info|reload|search>: [plan.<word>, plan.command]
  /plan server|analyze|a|analyse|analysis: [plan.server, plan.command]
  /plan servers|serverlist|listservers|sl|ls: [plan.servers, plan.command]
  /plan network|netw: [plan.network, plan.command]
  /plan player|inspect <player>: {needs: [plan.player.self, plan.command], others: plan.player.other}
  /plan players|pl|playerlist|list: [plan.player.other, plan.command]
  /plan ingame|qinspect <player>: {needs: [plan.ingame.self, plan.command], others: plan.ingame.other}
  /plan json|raw <player>: {needs: [plan.json.self, plan.command], others: plan.json.other}
  /plan <word:register|unregister>: [plan.<word>.self, plan.command]
  /plan logout: [plan.logout.other, plan.command]
  /plan users|webusers|web: [plan.users, plan.command]
  /plan setgroup|groups: [plan.setgroup.other, plan.command]
  /plan <word:export|import>: [plan.data.<word>, plan.command]
  /plan db|database: [plan.data.base, plan.command]
  /plan db|database <word:backup|clear|hotswap|merge|move|restore>: [plan.data.<word>, plan.data.base, plan.command]
  /plan db|database migrate_to_online_uuids|remove_join_addresses: [plan.data.clear, plan.data.base, plan.command]
  /plan db|database remove: [plan.data.remove.player, plan.data.base, plan.command]
  /plan db|database uninstalled: [plan.data.remove.server, plan.data.base, plan.command]
