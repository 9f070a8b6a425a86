format: 1
plugin: BetterSleeping4
checked: Nuytemans-Dieter/BetterSleeping at 791ea9c, version 4.0.2
commands:
  /bettersleeping <word:shout|status>: bettersleeping.<word>
  /bettersleeping buffs|b: bettersleeping.buffs
  /bettersleeping help|h: bettersleeping.help
  /bettersleeping reload|r: bettersleeping.reload
  /bettersleeping sleep: bettersleeping.sleepcommand
  /bettersleeping version|v: bettersleeping.version
aliases:
  /bettersleeping: [/bs, /bs4]
