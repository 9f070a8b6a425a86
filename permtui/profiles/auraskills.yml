format: 1
plugin: AuraSkills
checked: Archy-X/AuraSkills at 569ecbd, versions 2.0 to 2.3
commands:
  /skills: auraskills.command.skills
  /skills <word:claimitems|help|lang|multiplier|openmenu|reload|resethealth|save|sources|transfer>: auraskills.command.<word>
  /skills <word:modifier|preset|profile|storage|updateleaderboards|version>: auraskills.command.<word>
  /skills rank: {needs: auraskills.command.rank, aliases: [/skillrank]}
  /skills toggle: {needs: auraskills.command.abtoggle, aliases: [/abtoggle]}
  /skills top: {needs: auraskills.command.top, aliases: [/skilltop]}
  /skills antiafk logs: auraskills.command.antiafk.logs
  /skills armor <word:modifier|multiplier|requirement|trait>:
    [auraskills.command.armor.<word>, {node: auraskills.command.armor.<word>.other, for: another player, sometimes: true}]
  /skills item <word:modifier|multiplier|requirement|trait>:
    [auraskills.command.item.<word>, {node: auraskills.command.item.<word>.other, for: another player, sometimes: true}]
  /skills item <word:give|ignore|register>: auraskills.command.item.<word>
  /skills item unregister: auraskills.command.item.register
  /skills backup <word:load|save>: auraskills.command.backup.<word>
  /skills jobs add|remove <job> <player>: {needs: auraskills.command.jobs, others: auraskills.command.jobs.other}
  /skills jobs removeall <player>: {needs: auraskills.command.jobs, others: auraskills.command.jobs.other}
  /skills manaability resetcooldown: auraskills.command.manaability.resetcooldown
  /skills skill addlevel|setall|setlevel: auraskills.command.skill.setlevel
  /skills skill reset: auraskills.command.skill.reset
  /skills trait: auraskills.command.modifier
  /skills xp <word:add|remove|set>: auraskills.command.xp.<word>
  /stats: auraskills.command.stats
  /mana <player>: {needs: auraskills.command.mana, others: auraskills.command.mana.other}
  /mana <word:add|remove|set>: auraskills.command.mana.<word>
  /agility: &skill {needs: [], if: {key: enable_skill_commands, default: true}}
  /alchemy: *skill
  /archery: *skill
  /defense: *skill
  /enchanting: *skill
  /excavation: *skill
  /farming: *skill
  /fighting: *skill
  /fishing: *skill
  /foraging: *skill
  /mining: *skill
aliases:
  /skills: [/sk, /skill]
