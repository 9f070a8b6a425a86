format: 1
plugin: Lands
checked: only the plugin.yml in the jar of 7.18.10, whose code is obfuscated
sure: false
packages: {me.angeschossen.lands: {}}
commands:
  /lands <word:accept|assign|balance|ban|chat|claim|claimlist|create|createcamp|delete|deny|deposit|edit|help>: lands.command.<word>
  /lands <word:info|invites|leave|list|menu|merge|rename|rent|rentlist|selection|setowner|setrole|setspawn>: lands.command.<word>
  /lands <word:spawn|storage|taxes|top|trust|unban|unclaim|unclaimall|unstuck|untrust|view|wild|withdraw>: lands.command.<word>
  /lands admin <word:convert|import|menu|reload|wilderness>: lands.admin.command.<word>
  /<label:assign|chat|claim|edit|leave|selection|trust|unclaim|untrust|view|wild>: lands.command.<label>
  /nations|nation <word:accept|create|delete|deny|leave|menu|rename|setcapital|spawn|top|trust|untrust>: nations.command.<word>
  /wars|war <word:declare|deny|info|list|menu|spawn>: wars.command.<word>
aliases:
  /lands: [/land, /l]
