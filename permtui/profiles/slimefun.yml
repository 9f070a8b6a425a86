format: 1
plugin: Slimefun
checked: Slimefun/Slimefun4 at 82419dc, version 4.9
commands:
  /slimefun: []
  /slimefun help|stats: []
  /slimefun stats <player>: slimefun.stats.others
  /slimefun <word:backpack|charge|debug|guide|open_guide|search|teleporter|timings|versions>: slimefun.command.<word>
  /slimefun cheat|give: slimefun.cheat.items
  /slimefun debug_fish: slimefun.debugging
  /slimefun research: slimefun.cheat.researches
aliases:
  /slimefun: [/sf]
