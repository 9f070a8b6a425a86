format: 1
plugin: CommandPanels
checked: rockyhawk64/CommandPanels at f2101ca, versions 3.23 and 4.2; a version 3.20 jar, and its panels on a public server
makes:
  - {file: panels/**/*.yml, key: panels.*, labels: commands, needs: commandpanel.panel.<perm>}
versions:
  "3":
    commands:
      /commandpanel|cp|cpanel <panel>:
        {needs: commandpanel.panel.default, sure: false, note: &perm "The panel's perm setting gives the last part of its node."}
      /commandpanel|cp|cpanel <panel> item: {needs: commandpanel.item.default, sure: false, note: *perm}
      /commandpanel|cp|cpanel <panel> <player>: {needs: [commandpanel.panel.default, commandpanel.other], sure: false, note: *perm}
      /commandpanelblock|cpb|cpanelb <word:add|list|remove>: commandpanel.block.<word>
      /commandpaneldata|cpdata: commandpanel.data
      /commandpaneldebug|cpd|cpaneld: commandpanel.debug
      /commandpaneledit|cpe|cpanele: commandpanel.edit
      /commandpanelgenerate|cpg|cpanelg: commandpanel.generate
      /commandpanelimport|cpi|cpaneli: commandpanel.import
      /commandpanellist|cpl|cpanell: commandpanel.list
      /commandpanelreload|cpr|cpanelr: commandpanel.reload
      /commandpanelupdate|cpu|cpanelu: commandpanel.refresh
      /commandpanelversion|cpv|cpanelv: commandpanel.version
      /commandpanelversion|cpv|cpanelv <version>: commandpanel.update
  "4":
    commands:
      /panels|pa: commandpanels.command
      /panels|pa <word:data|generate|help|open|reload|version>: [commandpanels.command.<word>, commandpanels.command]
      /panels|pa open <panel> <player>: {needs: [commandpanels.command.open, commandpanels.command], others: commandpanels.command.open.other}
