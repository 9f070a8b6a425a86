format: 1
plugin: zMenu
checked: Maxlego08/zMenu at 9b4a931, versions 1.0.3.1 to 1.1.1.6
commands:
  /zmenu: zmenu.use
  /zmenu open|o: [zmenu.open, &root {node: zmenu.use, for: /zmenu itself, sometimes: true}]
  /zmenu reload|rl: [zmenu.reload, *root]
  /zmenu list|l: [zmenu.list, *root]
  /zmenu create: [zmenu.create, *root]
aliases:
  /zmenu: [/zm]
makes:
  - {file: commands/**/*.yml, key: commands.*, labels: command, needs: <permission>, note: &subs Its sub-commands may have nodes of their own.}
  - {file: commands/**/*.yml, key: commands.*, labels: aliases, needs: <permission>, note: *subs}
