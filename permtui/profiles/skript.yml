format: 1
plugin: Skript
checked: SkriptLang/Skript at c8138ce, version 2.16
commands:
  /skript: skript.admin
  /skript reload|enable|disable|update|info|list|show|help|gen-docs: skript.admin
aliases:
  /skript: [/sk]
makes:
  - {form: skript, file: scripts/**/*.sk}
