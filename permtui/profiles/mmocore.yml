format: 1
plugin: MMOCore
checked: the jar of version 1.13.1
commands:
  /mmocore: mmocore.admin
  /attributes: mmocore.attributes
  /class: [mmocore.class-select, {node: mmocore.admin, for: another player, sometimes: true}]
  /deposit: [mmocore.currency, {node: mmocore.admin, for: another player, sometimes: true}]
  /friends: mmocore.friends
  /guild: mmocore.guild
  /party: mmocore.party
  /player: mmocore.profile
  /pvpmode: mmocore.pvpmode
  /quests: mmocore.quests
  /skills: mmocore.skills
  /skilltrees: mmocore.skilltrees
  /waypoints: mmocore.waypoints
  /withdraw: [mmocore.currency, {node: mmocore.admin, for: another player, sometimes: true}]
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
