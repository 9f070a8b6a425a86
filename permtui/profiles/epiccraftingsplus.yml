format: 1
plugin: EpicCraftingsPlus
checked: the jar of version 7.11.4
commands:
  /ecraft: [{node: epiccraftingsplus.admin, if: block_ecraft_command}]
  /ecraft <word>: epiccraftingsplus.admin
operators:
  - {nodes: epiccraftingsplus.admin, overrule: denials}
