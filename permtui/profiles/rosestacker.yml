format: 1
plugin: RoseStacker
checked: Rosewood-Development/RoseStacker at 63a1018, version 1.5.42, and the jar of 1.5.11
commands:
  /rs: []
  /rs help: []
  /rs <word:clearall|give|reload|stacktool|stats|translate>: rosestacker.<word>
aliases:
  /rs: [/rosestacker, /stacker]
