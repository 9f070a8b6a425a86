format: 1
plugin: AureliumSkills
checked: Archy-X/AuraSkills at 1e4e515, version Beta 1.3.24
commands:
  /skills: aureliumskills.skills
  /skills <word:claimitems|help|lang|profile|reload|save|sources|transfer|updateleaderboards|version>: aureliumskills.<word>
  /skills multiplier: aureliumskills.multipliercommand
  /skills resethealth: aureliumskills.*
  /skills rank: {needs: aureliumskills.rank, aliases: [/skillrank]}
  /skills toggle: {needs: aureliumskills.abtoggle, aliases: [/abtoggle]}
  /skills top: {needs: aureliumskills.top, aliases: [/skilltop]}
  /skills <gear:armor|item> <kind:modifier|multiplier|requirement> <word:add|list|remove|removeall>: aureliumskills.<gear>.<kind>.<word>
  /skills backup <word:load|save>: aureliumskills.backup.<word>
  /skills item <word:give|register>: aureliumskills.item.<word>
  /skills item unregister: aureliumskills.item.register
  /skills modifier <word:add|list|remove|removeall>: aureliumskills.modifier.<word>
  /skills skill setall|setlevel: aureliumskills.skill.setlevel
  /skills skill reset: aureliumskills.skill.reset
  /skills xp <word:add|remove|set>: aureliumskills.xp.<word>
  /stats: aureliumskills.stats
  /mana <player>: {needs: aureliumskills.mana, others: aureliumskills.mana.other}
  /mana <word:add|remove|set>: aureliumskills.mana.<word>
  /agility: &skill {needs: [], if: {key: enable-skill-commands, default: true}}
  /alchemy: *skill
  /archery: *skill
  /defense: *skill
  /enchanting: *skill
  /endurance: *skill
  /excavation: *skill
  /farming: *skill
  /fighting: *skill
  /fishing: *skill
  /foraging: *skill
  /forging: *skill
  /healing: *skill
  /mining: *skill
  /sorcery: *skill
aliases:
  /skills: [/sk, /skill]
