format: 1
plugin: GriefPrevention
checked: GriefPrevention/GriefPrevention at cf6b219, version 18
folder: plugins/GriefPreventionData
# Its plugin.yml gives each command's own node. These are the commands that ask for more.
commands:
  /claimslist <player>: {needs: griefprevention.claims, others: griefprevention.claimslistother}
  /deleteclaim:
    needs: [griefprevention.deleteclaims, {node: griefprevention.adminclaims, for: an administrative claim, sometimes: true}]
  /transferclaim:
    needs: [griefprevention.transferclaim, {node: griefprevention.adminclaims, for: an administrative claim, sometimes: true}]
  /unlockdrops <player>: {needs: griefprevention.unlockdrops, others: griefprevention.unlockothersdrops}
switches:
  - nodes: [griefprevention.createclaims]
    key: GriefPrevention.Claims.MaximumNumberOfClaimsPerPlayer
    when-on: A player can have only so many claims
    bypass: griefprevention.overrideclaimcountlimit
