format: 1
plugin: Rankup
checked: okx-code/Rankup3 at 9496337, version 3.15.2
packages: {sh.okx.rankup: {}}
versions:
  "1": {}
  "3":
    commands:
      /rankup: rankup.rankup
      /ranks: {needs: rankup.ranks, if: {key: ranks, default: true}}
      /<word:prestige|prestiges>: {needs: rankup.<word>, if: prestige}
      /maxrankup: {needs: rankup.maxrankup, if: max-rankup.enabled}
      /rankup noconfirm <player>: {needs: rankup.rankup, others: rankup.noconfirm.other}
      /rankup3|pru: []
      /rankup3|pru reload: rankup.reload
      /rankup3|pru forcerankup|forceprestige|rankdown: rankup.force
      /rankup3|pru placeholders|tree: rankup.admin
      /rankup3|pru playtime get: rankup.playtime.get
      /rankup3|pru playtime set|add: rankup.playtime
