format: 1
plugin: IridiumSkyblock
checked: Iridium-Development/IridiumSkyblock at 7f6f758, versions 3.2.9 and 4.1.5 with IridiumTeams at 131e4a3, and the jar of 2.4.7
# These are the nodes that it comes with. An admin can give a subcommand another in its commands file.
commands:
  /is: []
  /is <word:about|bank|border|chat|create|help|home|invite|join|kick|leave|members|missions|permissions>: []
  /is <word:regen|sethome|setwarp|shop|transfer|value|visit|warps>: []
  /is <word:bypass|reload>: iridiumskyblock.<word>
  /is fly: {needs: iridiumskyblock.fly or iridiumskyblock.fly.anywhere, sure: false, note: A flight booster also lets an island's members fly.}
aliases:
  /is: [/island, /iridiumskyblock]
versions:
  "2":
    commands:
      /is <word:ban|biome|booster|coop|crystals|delete|private|public|reset|setname|top|unban|uncoop|upgrade|version>: []
      /is <word:admin|givebooster|givecrystals|giveupgrade|removecrystals>: iridiumskyblock.<word>
      /is language|languages|translate: iridiumskyblock.language
      /is recalc|recalculate: recalculate
  "3":
    commands:
      /is <word:ban|bans|biome|blockvalues|booster|boosters|createwarp|delete|deletewarp|delwarp|demote|deposit|editwarp>: []
      /is <word:expel|experience|go|info|invites|level|logs|perms|private|promote|public|rename|rewards|settings|top>: []
      /is <word:trust|trusted|unban|uninvite|untrust|upgrade|upgrades|warp|withdraw>: []
      /is <word:clearalldata|extravalue|spy>: iridiumskyblock.<word>
      /is bank <word:give|remove|set>: iridiumskyblock.bank.<word>
      /is recalculate|recalc: iridiumskyblock.recalculate
  "4":
    commands:
      /is <word:biomes|blockvalues|boosters|c|delete|deletewarp|delwarp|demote|deposit|editwarp|experience|info|invites>: []
      /is <word:level|logs|promote|rewards|setpermission|settings|trust|trusts|uninvite|untrust|upgrades|warp|withdraw>: []
      /is <word:cleardata|recalculate>: iridiumskyblock.<word>
      /is <word:description|rename>: [{node: iridiumskyblock.<word>.others, for: another island, sometimes: true}]
      /is <word:bank|experience> give|remove|set: iridiumskyblock.<word>.modify
      /is delete <who>: iridiumskyblock.delete.others
      /is top: []
