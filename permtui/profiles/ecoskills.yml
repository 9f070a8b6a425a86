format: 1
plugin: EcoSkills
checked: Auxilor/EcoSkills at 919e9ee, version 2026.25
commands:
  /ecoskills: ecoskills.command.ecoskills
  /ecoskills <word:give|recount|reload|reset|set>: [ecoskills.command.<word>, ecoskills.command.ecoskills]
  /skills: ecoskills.command.skills
  /skills <word:toggleactionbar|togglexpgainsound|top>: [ecoskills.command.<word>, ecoskills.command.skills]
aliases:
  /skills: [/skill]
versions:
  "1": {aliases: {/skills: [/stats]}}
  "3.37.0": {commands: {/stats|stat: ecoskills.command.stats}}
