format: 1
plugin: ProSkillAPI
checked: the jar of version 1.1.12, with magemonkeystudio/codex at 9b32fdf
commands:
  /class: [&root {setting: {file: commands.yml, key: class.permission}}]
  /class <number>: [*root]
  /class <word:acc|attr|bar|bind|cast|clearbind|combo|help|info|list|options|profess|skill|switch|unbind>:
    [{node: skillapi.basic, setting: &node {file: commands.yml, key: <word>.permission}}, *root]
  /class <word:changeclass|forceaccount|forceattr|forcecast|forcepoints|forceprofess|forcereset|forceskill|mobcast>:
    [{node: skillapi.force, setting: *node}, *root]
  /class <word:ap>: [{node: skillapi.attrib, setting: *node}, *root]
  /class <word:customize>: [{node: skillapi.gui, setting: *node}, *root]
  /class <word:exp|level>: [{node: skillapi.level, setting: *node}, *root]
  /class <word:backup|lore|mana|points|refund|reload|reset|world>: [{node: skillapi.<word>, setting: *node}, *root]
renames:
  /class: {file: commands.yml, key: class.name}
