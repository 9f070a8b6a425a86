format: 1
plugin: Duels
checked: Realizedd/Duels at 2fc9348, version 3.5, and the jar of Duels Optimised 7.1
commands:
  /duel|1v1 <who>: duels.duel
  /duel|1v1 accept|deny|version|v: duels.duel
  /duel|1v1 <word:toggle|top>: [duels.<word>, duels.duel]
  /duel|1v1 stats: [duels.stats, duels.duel]
  /duel|1v1 stats <who>: [duels.stats.others, duels.stats, duels.duel]
  /queue|q: duels.queue
  /spectate|spec: duels.spectate
  /duels|ds: duels.admin
packages:
  me.realized.duels: {}
  com.meteordevelopments.duels:
    commands:
      /party <who>: {needs: duels.party, if: &party {file: commands.yml, key: commands.party.name}}
      /party accept|a|disband|friendlyfire|ff|kick|remove|leave|l|list|ls|transfer: {needs: duels.party, if: *party}
      /party list|ls <who>: {needs: [duels.party.list.others, duels.party], if: *party}
      /party toggle: {needs: [duels.party.toggle, duels.party], if: *party}
      /kit: {needs: duels.kiteditor, if: {file: commands.yml, key: commands.kit.name}}
    aliases:
      /duel: {file: commands.yml, key: commands.duel.aliases}
      /duels: {file: commands.yml, key: commands.duels.aliases}
      /kit: {file: commands.yml, key: commands.kit.aliases}
      /party: {file: commands.yml, key: commands.party.aliases}
      /queue: {file: commands.yml, key: commands.queue.aliases}
      /spectate: {file: commands.yml, key: commands.spectate.aliases}
