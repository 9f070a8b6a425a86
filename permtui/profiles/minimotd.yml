format: 1
plugin: MiniMOTD
checked: jpenilla/MiniMOTD at 63eaa9b, version 2.2.4; the jar of version 2.0.11
commands:
  /minimotd: minimotd.admin
