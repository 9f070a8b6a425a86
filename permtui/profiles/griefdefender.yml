format: 1
plugin: GriefDefender
checked: bloodmc/GriefDefender at e281231, version 1.5.10; later versions are closed
sure: false
commands:
  /claim|claimmode: griefdefender.user.claim.command.claim-mode
  /claimcreate: griefdefender.user.claim.create.base
  /claiminfo: griefdefender.user.claim.command.info.base
  /claimlist|claimslist: griefdefender.user.claim.command.list.base
  /claimspawn: griefdefender.user.claim.command.spawn
  /claimsetspawn: griefdefender.user.claim.command.set-spawn
  /abandon|abandonclaim: griefdefender.user.claim.command.abandon.basic
  /abandonall|abandonallclaims: griefdefender.user.claim.command.abandon-all
  /abandontop: griefdefender.user.claim.command.abandon-top-level
  /<label:trust|trustall|untrust|untrustall>: griefdefender.user.claim.command.<label>.player
  /trustlist: griefdefender.user.claim.command.trust.list
  /gdplayerinfo|playerinfo: griefdefender.user.command.info.base
  /modebasic|basicclaims|bc: griefdefender.user.claim.command.basic-mode
  /modeadmin|adminclaims|ac: griefdefender.admin.claim.command.admin-mode
  /acb|adjustclaimblocks: griefdefender.admin.command.set-accrued-claim-blocks
aliases:
  /untrust: [/ut]
