format: 1
plugin: BedWars
checked: ScreamingSandals/BedWars at 1882bc8, its tag 0.2.44
# 0.3 is a rewrite, so nothing is said of later numbers.
packages: {org.screamingsandals.bedwars: {}}
versions:
  "0.2":
    commands:
      /bw|bedwars: []
      /bw|bedwars help: []
      /bw|bedwars addholo|admin|dump|dumplogs|mainlobby|reload|removeholo: bw.admin or misat11.bw.admin
      /bw|bedwars alljoin: bw.admin.alljoin or misat11.bw.admin.alljoin
      /bw|bedwars <word:autojoin|join|leaderboard|leave|list|party|rejoin|stats>:
        needs: bw.cmd.<word> or misat11.bw.cmd.<word>
        sure: false
        note: Where neither node is set, default-permissions in its config.yml decides.
    defaults:
      bw.cmd.<word>: true
    operators:
      - {nodes: [bw.*, misat11.bw.*], overrule: denials}
  "0.3": {}
