format: 1
plugin: DailyRewards
checked: Revivalo/DailyRewards at a56b731, version 2.8.0
packages: {dev.revivalo.dailyrewards: {}, eu.athelion.dailyrewards: {}}
commands:
  /rewards: dailyreward.use or dailyreward.admin
  /reward: []
  /reward claim <kind:daily|weekly|monthly>: dailyreward.<kind> or dailyreward.admin
  /reward claim <kind:daily|weekly|monthly> <player>: {needs: [], note: The player who gets the reward needs its node., sure: false}
  /reward <word:help|reload|settings>: dailyreward.<word>
  /reward toggle: dailyreward.settings
  /reward reset: dailyreward.manage
  /reward import: dailyreward.admin
aliases:
  /rewards: [/rws, /dailyrewards, /drewards]
  /reward: [/rw, /dailyreward, /dreward]
operators:
  - {nodes: [dailyreward.use, dailyreward.daily, dailyreward.weekly, dailyreward.monthly], overrule: denials}
