format: 1
plugin: GriefPrevention
checked: GriefPrevention/GriefPrevention at cf6b219, versions 16.18.7 and 18, and the jar of 16.18
folder: plugins/GriefPreventionData
commands:
  /abandonclaim|unclaim|declaim|removeclaim|disclaim: griefprevention.claims
  /abandontoplevelclaim: griefprevention.claims
  /accesstrust|at: griefprevention.claims
  /basicclaims|bc: griefprevention.claims
  /claim|createclaim|makeclaim|newclaim: griefprevention.claims
  /claimexplosions|claimexplosion: griefprevention.claims
  /containertrust|ct: griefprevention.claims
  /extendclaim|expandclaim|resizeclaim: griefprevention.claims
  /restrictsubclaim|rsc: griefprevention.claims
  /subdivideclaims|sc|subdivideclaim: griefprevention.claims
  /trust|tr: griefprevention.claims
  /trustlist: griefprevention.claims
  /untrust|ut: griefprevention.claims
  /claimslist|claimlist|listclaims: griefprevention.claims
  /claimslist|claimlist|listclaims <who>: [griefprevention.claims, {node: griefprevention.claimslistother, for: a named player}]
  /<label:claimbook|softmute|trapped>: griefprevention.<label>
  /adjustbonusclaimblocks|acb: griefprevention.adjustclaimblocks
  /adjustbonusclaimblocksall|acball: griefprevention.adjustclaimblocks
  /setaccruedclaimblocks|scb: griefprevention.adjustclaimblocks
  /adminclaims|ac: griefprevention.adminclaims
  /adminclaimslist: griefprevention.adminclaims
  /deletealladminclaims: griefprevention.adminclaims
  /deleteallclaims: griefprevention.deleteclaims
  /deleteclaim:
    needs: [griefprevention.deleteclaims, {node: griefprevention.adminclaims, for: an administrative claim, sometimes: true}]
  /deleteclaimsinworld|deleteallclaimsinworld|clearclaimsinworld|clearallclaimsinworld: griefprevention.deleteclaimsinworld
  /deleteuserclaimsinworld|deletealluserclaimsinworld|clearuserclaimsinworld|clearalluserclaimsinworld: griefprevention.deleteclaimsinworld
  /gpreload: griefprevention.reload
  /ignoreclaims|ic: griefprevention.ignoreclaims
  /ignoreplayer|ignore: griefprevention.ignore
  /unignoreplayer|unignore: griefprevention.ignore
  /ignoredplayerlist|ignores|ignored|ignorelist|ignoredlist|listignores|listignored|ignoring: griefprevention.ignore
  /separate: griefprevention.separate
  /unseparate: griefprevention.separate
  /transferclaim|giveclaim:
    needs: [griefprevention.transferclaim, {node: griefprevention.adminclaims, for: an administrative claim, sometimes: true}]
  /unlockdrops <player>: {needs: griefprevention.unlockdrops, others: griefprevention.unlockothersdrops}
switches:
  - nodes: [griefprevention.createclaims]
    key: GriefPrevention.Claims.MaximumNumberOfClaimsPerPlayer
    when-on: A player can have only so many claims
    bypass: griefprevention.overrideclaimcountlimit
versions:
  "16":
    commands:
      /abandonallclaims: griefprevention.claims
      /permissiontrust|pt: griefprevention.claims
      /buyclaimblocks|buyclaim: griefprevention.buysellclaimblocks
      /sellclaimblocks|sellclaim: griefprevention.buysellclaimblocks
      /<label:givepet|gpblockinfo|siege>: griefprevention.<label>
      /restorenature|rn: griefprevention.restorenature
      /restorenatureaggressive|rna: griefprevention.restorenatureaggressive
      /restorenaturefill|rnf: griefprevention.restorenatureaggressive
  "16.18.1":
    commands:
      /abandonallclaims: griefprevention.abandonallclaims
      /permissiontrust|pt: griefprevention.claims
      /buyclaimblocks|buyclaim: griefprevention.buysellclaimblocks
      /sellclaimblocks|sellclaim: griefprevention.buysellclaimblocks
      /<label:givepet|gpblockinfo|siege>: griefprevention.<label>
      /restorenature|rn: griefprevention.restorenature
      /restorenatureaggressive|rna: griefprevention.restorenatureaggressive
      /restorenaturefill|rnf: griefprevention.restorenatureaggressive
  "18":
    commands:
      /abandonallclaims: griefprevention.abandonallclaims
      /managetrust|permissiontrust: griefprevention.claims
