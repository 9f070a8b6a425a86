format: 1
plugin: ClaimChunk
checked: cjburkey01/ClaimChunk at 516225f, its tag 0.0.25-FIX3
packages: {com.cjburkey.claimchunk: {}}
commands:
  /chunk <word:access|alert|auto|claim|give|help|info|list|name|scan|show|unclaim>:
    needs: [{node: claimchunk.<word> or claimchunk.player, unless: basic.disablePermissions}]
  /chunk checkaccess|revokeaccess: [{node: claimchunk.access or claimchunk.player, unless: basic.disablePermissions}]
  /chunk show claimed: [{node: claimchunk.show-claimed or claimchunk.player, unless: basic.disablePermissions}]
  /chunk admin: claimchunk.admin
