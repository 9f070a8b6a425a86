format: 1
plugin: MMOCore
checked: the jar of version 1.13.1
commands:
  /mmocore: mmocore.admin
  /attributes: {needs: mmocore.attributes, if: {file: commands.yml, key: attributes.main, has: attributes, default: attributes}}
  /class:
    needs: [mmocore.class-select, {node: mmocore.admin, for: another player, sometimes: true}]
    if: {file: commands.yml, key: class.main, has: class, default: class}
  /deposit:
    needs: [mmocore.currency, {node: mmocore.admin, for: another player, sometimes: true}]
    if: {file: commands.yml, key: deposit.main, has: deposit, default: deposit}
  /friends: {needs: mmocore.friends, if: {file: commands.yml, key: friends.main, has: friends, default: friends}}
  /guild: {needs: mmocore.guild, if: {file: commands.yml, key: guild.main, has: guild, default: guild}}
  /party: {needs: mmocore.party, if: {file: commands.yml, key: party.main, has: party, default: party}}
  /player: {needs: mmocore.profile, if: {file: commands.yml, key: player.main, has: player, default: player}}
  /pvpmode: {needs: mmocore.pvpmode, if: {file: commands.yml, key: pvp-mode.main, has: pvpmode, default: pvpmode}}
  /quests: {needs: mmocore.quests, if: {file: commands.yml, key: quests.main, has: quests, default: quests}}
  /skills: {needs: mmocore.skills, if: {file: commands.yml, key: skills.main, has: skills, default: skills}}
  /skilltrees: {needs: mmocore.skilltrees, if: {file: commands.yml, key: skill-trees.main, has: skilltrees, default: skilltrees}}
  /waypoints: {needs: mmocore.waypoints, if: {file: commands.yml, key: waypoints.main, has: waypoints, default: waypoints}}
  /withdraw:
    needs: [mmocore.currency, {node: mmocore.admin, for: another player, sometimes: true}]
    if: {file: commands.yml, key: withdraw.main, has: withdraw, default: withdraw}
aliases:
  /mmocore: [/rpg]
  /attributes: {file: commands.yml, key: attributes.aliases}
  /class: {file: commands.yml, key: class.aliases}
  /deposit: {file: commands.yml, key: deposit.aliases}
  /friends: {file: commands.yml, key: friends.aliases}
  /guild: {file: commands.yml, key: guild.aliases}
  /party: {file: commands.yml, key: party.aliases}
  /player: {file: commands.yml, key: player.aliases}
  /pvpmode: {file: commands.yml, key: pvp-mode.aliases}
  /quests: {file: commands.yml, key: quests.aliases}
  /skills: {file: commands.yml, key: skills.aliases}
  /skilltrees: {file: commands.yml, key: skill-trees.aliases}
  /waypoints: {file: commands.yml, key: waypoints.aliases}
  /withdraw: {file: commands.yml, key: withdraw.aliases}
