format: 1
plugin: Fabled
checked: magemonkeystudio/fabled at d1f7305, version 1.21.11
commands:
  /class: [&root {setting: {file: commands.yml, key: class.permission}}]
  /class <number>: [*root]
  /class <word:acc|attr|bar|bind|cast|clearbind|combo|help|info|list|options|profess|skill|switch|unbind>:
    [{node: fabled.basic, setting: &node {file: commands.yml, key: <word>.permission}}, *root]
  /class <word:changeclass|forceaccount|forceattr|forcecast|forcepoints|forceprofess|forcereset|forceskill|mobcast>:
    [{node: fabled.force, setting: *node}, *root]
  /class <word:ap>: [{node: fabled.attrib, setting: *node}, *root]
  /class <word:customize>: [{node: fabled.gui, setting: *node}, *root]
  /class <word:exp|level>: [{node: fabled.level, setting: *node}, *root]
  /class <word:backup|lore|mana|points|refund|reload|reset|world>: [{node: fabled.<word>, setting: *node}, *root]
renames:
  /class: {file: commands.yml, key: class.name}
