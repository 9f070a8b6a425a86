format: 1
plugin: ExcellentEnchants
checked: nulli0n/ExcellentEnchants-spigot at 2759c13, versions 3.4 to 5.4
commands:
  /excellentenchants: {needs: [], sure: false}
  /excellentenchants <word:book|disenchant|enchant|getfuel|givefuel|randombook|raritybook|reload|tierbook>: excellentenchants.command.<word>
aliases:
  /excellentenchants: {key: Plugin.Command_Aliases, default: eenchants}
versions:
  "3":
    commands:
      /excellentenchants list: excellentenchants.command.list
  "4":
    commands:
      /excellentenchants list: excellentenchants.command.list
      /excellentenchants list <player>: [excellentenchants.command.list.others, excellentenchants.command.list]
