format: 1
plugin: CMI
checked: the files of public servers with 9.1 to 9.7, and its author's replies. Its source is closed
sure: false
logic: cmi
commands:
  /cmi: cmi.command
  /cmi <command>: cmi.command.<command>
  /cmi <command:heal|feed|fly|god|vanish> <player>:
    {needs: cmi.command.<command>, others: cmi.command.<command>.others}
  /cmi <command:fly|god|vanish> <state:on|off|true|false>: cmi.command.<command>
  /cmi gm <mode:creative|survival|adventure|spectator>: [cmi.command.gm, cmi.command.gm.<mode>]
  /cmi kit <kit>: [cmi.command.kit, {node: cmi.kit.<kit>, for: that kit}]
limits:
  homes:
    nodes: cmi.command.sethome.<number>
    unlimited: cmi.command.sethome.unlimited
    otherwise: 1
    spent-by: cmi.command.sethome
makes:
  - file: CustomAlias/*.yml
    key: CustomAlias.*
    needs: cmi.customalias.<key>
    if: Perm
    sure: false
    note: It is a custom alias. The commands that it runs as the player need their own nodes.
