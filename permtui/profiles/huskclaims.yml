format: 1
plugin: HuskClaims
checked: WiIIiam278/HuskClaims at 024c043, version 1.5.11
commands:
  /claim: huskclaims.claim
  /childclaim|subdivideclaims: huskclaims.child_claim
  /adminclaim: huskclaims.admin_claim
  /<label:accesstrust|claimflags|containertrust|extendclaim|ignoreclaims|reduceclaim|transferclaim|untrust>: huskclaims.command.<label>
  /trust|buildtrust: huskclaims.command.trust
  /permissiontrust|managetrust: huskclaims.command.permissiontrust
  /trustlist|claiminfo: huskclaims.command.trustlist
  /unclaim|abandonclaim: [huskclaims.command.unclaim, {node: huskclaims.command.unclaim.other, for: someone else's claim, sometimes: true}]
  /unclaimall|abandonallclaims: huskclaims.command.unclaimall
  /unclaimall|abandonallclaims confirm: huskclaims.command.unclaimall
  /restrictclaim|restrictchildclaim|restrictsubclaim: huskclaims.command.restrictclaim
  /usergroup|group: huskclaims.command.usergroup
  /adminclaimslist|adminclaims: huskclaims.command.adminclaimslist
  /claimslist|claims <number>: huskclaims.command.claimslist
  /claimslist|claims <player>: {needs: huskclaims.command.claimslist, others: huskclaims.command.claimslist.other}
  /claimblocks|adjustclaimblocks <player>: {needs: huskclaims.command.claimblocks, others: huskclaims.command.claimblocks.other}
  /claimblocks|adjustclaimblocks <who> add|remove|set: [huskclaims.command.claimblocks.edit, huskclaims.command.claimblocks]
  /claimblocks|adjustclaimblocks <who> gift: [huskclaims.command.claimblocks.gift, huskclaims.command.claimblocks]
  /huskclaims: huskclaims.command.huskclaims
  /huskclaims <word:about|dump|help|import|logs|reload|status|teleport|update>:
    needs: [huskclaims.command.huskclaims.<word>, huskclaims.command.huskclaims]
defaults:
  huskclaims.claim: true
  huskclaims.child_claim: true
  huskclaims.command.accesstrust: true
  huskclaims.command.claimblocks: true
  huskclaims.command.claimslist: true
  huskclaims.command.containertrust: true
  huskclaims.command.extendclaim: true
  huskclaims.command.huskclaims: true
  huskclaims.command.huskclaims.about: true
  huskclaims.command.huskclaims.help: true
  huskclaims.command.permissiontrust: true
  huskclaims.command.reduceclaim: true
  huskclaims.command.restrictclaim: true
  huskclaims.command.trust: true
  huskclaims.command.trustlist: true
  huskclaims.command.unclaim: true
  huskclaims.command.unclaimall: true
  huskclaims.command.untrust: true
  huskclaims.command.usergroup: true
