format: 1
plugin: Rankup
checked: okx-code/Rankup3 at 9496337, version 3.15.2
versions:
  "1": {}
  "3":
    commands:
      /<word:rankup|ranks|prestige|prestiges|maxrankup>: rankup.<word>
      /rankup noconfirm <player>: {needs: rankup.rankup, others: rankup.noconfirm.other}
      /rankup3|pru: []
      /rankup3|pru reload: rankup.reload
      /rankup3|pru forcerankup|forceprestige|rankdown: rankup.force
      /rankup3|pru placeholders|tree: rankup.admin
      /rankup3|pru playtime get: rankup.playtime.get
      /rankup3|pru playtime set|add: rankup.playtime
