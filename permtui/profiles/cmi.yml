format: 1
plugin: CMI
checked: the files of public servers with 9.1 to 9.7, and its author's replies. Its source is closed
sure: false
logic: cmi
commands:
  /cmi <command>: cmi.command.<command>
limits:
  homes:
    nodes: cmi.command.sethome.<number>
    unlimited: cmi.command.sethome.unlimited
    otherwise: 1
    spent-by: cmi.command.sethome
