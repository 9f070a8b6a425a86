format: 1
plugin: NDailyRewards
checked: BX-Team/NDailyRewards at 4743e95, version 3.4.0
versions:
  "1": {}
  "3":
    commands:
      /reward: []
      /reward <word:claim|help|reload|setday|version>: ndailyrewards.<word>
    aliases:
      /reward: [/rw, /ndailyrewards, /ndr]
