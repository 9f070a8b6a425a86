format: 1
plugin: CommandPanels
checked: the constants of a version 3 jar, and its panels on a public server
makes:
  - {file: panels/**/*.yml, key: panels.*, labels: commands, needs: commandpanel.panel.<perm>}
