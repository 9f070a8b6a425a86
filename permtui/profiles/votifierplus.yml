format: 1
plugin: VotifierPlus
checked: the jar of version 1.4.3
commands:
  /votifierplus <word:generatekeys|help|reload|test>: votifierplus.<word>
