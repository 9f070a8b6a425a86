format: 1
plugin: SkillAPI
checked: Eniripsa96/SkillAPI at e2c8898, version 3.108
packages: {com.sucy.skill: {}}
commands:
  /class: [&root {setting: {file: commands.yml, key: class.permission}}]
  /class <number>: [*root]
  /class <word:acc|attr|bar|bind|cast|clearbind|combo|info|list|options|profess|reset|scheme|skill|skillmap|unbind>:
    [{node: skillapi.basic, setting: &node {file: commands.yml, key: <word>.permission}}, *root]
  /class <word:changeclass|forceaccount|forceattr|forcecast|forceprofess|forcereset>: [{node: skillapi.force, setting: *node}, *root]
  /class <word:ap>: [{node: skillapi.attrib, setting: *node}, *root]
  /class <word:exp|level>: [{node: skillapi.level, setting: *node}, *root]
  /class <word:backup|lore|mana|points|reload>: [{node: skillapi.<word>, setting: *node}, *root]
renames:
  /class: {file: commands.yml, key: class.name}
