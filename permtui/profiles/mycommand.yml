format: 1
plugin: MyCommand
checked: a public config only, as its source is closed
sure: false
makes:
  - file: commands/*.yml
    key: "*"
    labels: command
    needs: [<permission-node>, mycommand.cmd.<key>]
    if: permission-required
