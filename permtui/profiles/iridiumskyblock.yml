format: 1
plugin: IridiumSkyblock
checked: Iridium-Development/IridiumSkyblock at 7f6f758, versions 3.2.12 and 4.1.5 with IridiumTeams at 131e4a3, and the jar of 2.4.7
commands:
  /is: []
  /is fly: {needs: iridiumskyblock.fly, sure: false, note: A flight booster also lets an island's members fly.}
aliases:
  /is: [/island, /iridiumskyblock]
versions:
  # In commands.json, the bare prefix stands for no node.
  "2":
    commands:
      /is <word:about|ban|bank|biome|booster|chat|coop|create|crystals|delete|help|home|invite>:
        needs:
          - setting: {file: commands.json, key: <word>Command.permission}
            unless: {file: commands.json, key: <word>Command.permission, has: iridiumskyblock.}
      /is <word:join|kick|leave|members|missions|permissions|private|public|regen|shop|top|transfer|upgrade>:
        needs:
          - setting: {file: commands.json, key: <word>Command.permission}
            unless: {file: commands.json, key: <word>Command.permission, has: iridiumskyblock.}
      /is <word:value|visit|warps>:
        needs:
          - setting: {file: commands.json, key: <word>Command.permission}
            unless: {file: commands.json, key: <word>Command.permission, has: iridiumskyblock.}
      /is version:
        needs:
          - setting: {file: commands.json, key: aboutCommand.permission}
            unless: {file: commands.json, key: aboutCommand.permission, has: iridiumskyblock.}
      /is reset:
        needs:
          - setting: {file: commands.json, key: regenCommand.permission}
            unless: {file: commands.json, key: regenCommand.permission, has: iridiumskyblock.}
      /is users|list:
        needs:
          - setting: {file: commands.json, key: membersCommand.permission}
            unless: {file: commands.json, key: membersCommand.permission, has: iridiumskyblock.}
      /is border|worldborder|color|colour:
        needs:
          - setting: {file: commands.json, key: worldBorderCommand.permission}
            unless: {file: commands.json, key: worldBorderCommand.permission, has: iridiumskyblock.}
      /is sethome:
        needs:
          - setting: {file: commands.json, key: setHomeCommand.permission}
            unless: {file: commands.json, key: setHomeCommand.permission, has: iridiumskyblock.}
      /is setname:
        needs:
          - setting: {file: commands.json, key: setNameCommand.permission}
            unless: {file: commands.json, key: setNameCommand.permission, has: iridiumskyblock.}
      /is setwarp|addwarp:
        needs:
          - setting: {file: commands.json, key: warpCommand.permission}
            unless: {file: commands.json, key: warpCommand.permission, has: iridiumskyblock.}
      /is unban:
        needs:
          - setting: {file: commands.json, key: unBanCommand.permission}
            unless: {file: commands.json, key: unBanCommand.permission, has: iridiumskyblock.}
      /is uncoop:
        needs:
          - setting: {file: commands.json, key: unCoopCommand.permission}
            unless: {file: commands.json, key: unCoopCommand.permission, has: iridiumskyblock.}
      /is <word:admin|bypass|reload>: [{node: iridiumskyblock.<word>, setting: {file: commands.json, key: <word>Command.permission}}]
      /is givebooster: [{node: iridiumskyblock.givebooster, setting: {file: commands.json, key: giveBoosterCommand.permission}}]
      /is givecrystals: [{node: iridiumskyblock.givecrystals, setting: {file: commands.json, key: giveCrystalsCommand.permission}}]
      /is giveupgrade: [{node: iridiumskyblock.giveupgrade, setting: {file: commands.json, key: giveUpgradeCommand.permission}}]
      /is removecrystals: [{node: iridiumskyblock.removecrystals, setting: {file: commands.json, key: removeCrystalsCommand.permission}}]
      /is language|languages|translate: [{node: iridiumskyblock.language, setting: {file: commands.json, key: languagesCommand.permission}}]
      /is recalc|recalculate: [{node: recalculate, setting: {file: commands.json, key: recalculateCommand.permission}}]
  "3":
    commands:
      /is <word:about|ban|bank|biome|biomes|boosters|border|chat|create|delete|demote|deposit|expel>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is <word:help|home|info|invite|join|kick|leave|level|logs|members|permissions|private|promote>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is <word:public|regen|rename|rewards|settings|shop|top|transfer|trust|upgrades|value|visit|warps>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is <word:withdraw>: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is bans: [{setting: {file: commands.yml, key: banCommand.permission}}]
      /is booster: [{setting: {file: commands.yml, key: boostersCommand.permission}}]
      /is go: [{setting: {file: commands.yml, key: homeCommand.permission}}]
      /is invites: [{setting: {file: commands.yml, key: inviteCommand.permission}}]
      /is experience: [{setting: {file: commands.yml, key: levelCommand.permission}}]
      /is perms: [{setting: {file: commands.yml, key: permissionsCommand.permission}}]
      /is trusted: [{setting: {file: commands.yml, key: trustCommand.permission}}]
      /is upgrade: [{setting: {file: commands.yml, key: upgradesCommand.permission}}]
      /is warp: [{setting: {file: commands.yml, key: warpsCommand.permission}}]
      /is blockvalues: [{setting: {file: commands.yml, key: blockValueCommand.permission}}]
      /is deletewarp|delwarp: [{setting: {file: commands.yml, key: deleteWarpCommand.permission}}]
      /is editwarp: [{setting: {file: commands.yml, key: editWarpCommand.permission}}]
      /is missions: [{setting: {file: commands.yml, key: missionCommand.permission}}]
      /is sethome: [{setting: {file: commands.yml, key: setHomeCommand.permission}}]
      /is setwarp|createwarp: [{setting: {file: commands.yml, key: setWarpCommand.permission}}]
      /is unban: [{setting: {file: commands.yml, key: unBanCommand.permission}}]
      /is uninvite: [{setting: {file: commands.yml, key: unInviteCommand.permission}}]
      /is untrust: [{setting: {file: commands.yml, key: unTrustCommand.permission}}]
      /is <word:bypass|reload|spy>: [{node: iridiumskyblock.<word>, setting: {file: commands.yml, key: <word>Command.permission}}]
      /is clearalldata: [{node: iridiumskyblock.clearalldata, setting: {file: commands.yml, key: clearDataCommand.permission}}]
      /is extravalue: [{node: iridiumskyblock.extravalue, setting: {file: commands.yml, key: extraValueCommand.permission}}]
      /is recalculate|recalc: [{node: iridiumskyblock.recalculate, setting: {file: commands.yml, key: recalculateCommand.permission}}]
      /is bank <word:give|remove|set>: iridiumskyblock.bank.<word>
  "4":
    commands:
      /is <word:about|bank|boosters|border|chat|create|delete|demote|deposit|experience|help|home|info>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is <word:invite|invites|join|kick|leave|level|logs|members|missions|permissions|promote|regen|rewards>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is <word:settings|shop|top|transfer|trust|trusts|upgrades|visit|warp|warps|withdraw>:
        needs: [{setting: {file: commands.yml, key: <word>Command.permission}}]
      /is c: [{setting: {file: commands.yml, key: chatCommand.permission}}]
      /is value: [{setting: {file: commands.yml, key: infoCommand.permission}}]
      /is biomes: [{setting: {file: commands.yml, key: biomeCommand.permission}}]
      /is blockvalues: [{setting: {file: commands.yml, key: blockValueCommand.permission}}]
      /is deletewarp|delwarp: [{setting: {file: commands.yml, key: deleteWarpCommand.permission}}]
      /is editwarp: [{setting: {file: commands.yml, key: editWarpCommand.permission}}]
      /is sethome: [{setting: {file: commands.yml, key: setHomeCommand.permission}}]
      /is setpermission: [{setting: {file: commands.yml, key: setPermissionCommand.permission}}]
      /is setwarp: [{setting: {file: commands.yml, key: setWarpCommand.permission}}]
      /is uninvite: [{setting: {file: commands.yml, key: unInviteCommand.permission}}]
      /is untrust: [{setting: {file: commands.yml, key: unTrustCommand.permission}}]
      /is <word:bypass|recalculate|reload>: [{node: iridiumskyblock.<word>, setting: {file: commands.yml, key: <word>Command.permission}}]
      /is cleardata: [{node: iridiumskyblock.cleardata, setting: {file: commands.yml, key: clearDataCommand.permission}}]
      /is <word:description|rename>:
        needs:
          - {setting: {file: commands.yml, key: <word>Command.permission}}
          - {node: iridiumskyblock.<word>.others, for: another island, sometimes: true}
      /is <word:bank|experience> give|remove|set:
        needs:
          - {node: iridiumskyblock.<word>.modify, setting: {file: commands.yml, key: <word>Command.adminPermission}}
          - {setting: {file: commands.yml, key: <word>Command.permission}}
      /is delete <who>:
        needs:
          - {node: iridiumskyblock.delete.others, setting: {file: commands.yml, key: deleteCommand.adminPermission}}
          - {setting: {file: commands.yml, key: deleteCommand.permission}}
