format: 1
plugin: ArmorStandTools
checked: St3venAU/ArmorStandTools at 0726fde, version 4.4.6; the jars of versions 2.4.3 and 3.7.1
commands:
  /astools|ast: astools.command
  /astools|ast reload: [astools.reload, astools.command]
  /ascmd: []
  /ascmd remove: astools.ascmd.remove
operators:
  - {nodes: astools.*, overrule: denials}
versions:
  "2":
    commands:
      /ascmd view: astools.ascmd.view
      /ascmd assign <word:console|player>: astools.ascmd.assign.<word>
  "4.3":
    commands:
      /ascmd <word:cooldown|list>: astools.ascmd.<word>
      /ascmd add <priority> <delay> <word:bungee|console|player>: astools.ascmd.add.<word>
