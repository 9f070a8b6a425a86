format: 1
plugin: BetterSleeping3
checked: the jar of 3.0.4
commands:
  /bettersleeping|bs: bettersleeping.help
  /bettersleeping|bs buffs|b: bettersleeping.buffs
  /bettersleeping|bs help|h: bettersleeping.help
  /bettersleeping|bs reload|r: bettersleeping.reload
  /bettersleeping|bs status|s: bettersleeping.status
  /bettersleeping|bs version|v: bettersleeping.version
