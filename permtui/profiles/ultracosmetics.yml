format: 1
plugin: UltraCosmetics
checked: UltraCosmetics/UltraCosmetics at 7413bc3, version 3.16, and the jar of version 2.5.10
commands:
  /ultracosmetics: []
  /ultracosmetics <word:debug|gadgets|give|help|menu|migrate|permission|purge|reload|rename|reward>: ultracosmetics.command.<word>
  /ultracosmetics <word:selfview|treasure|treasurenotification|troubleshoot|update>: ultracosmetics.command.<word>
  /ultracosmetics <word:clear|toggle>:
    [ultracosmetics.command.<word>, {node: ultracosmetics.command.<word>.others, for: another player, sometimes: true}]
aliases:
  /ultracosmetics: [/uc, /cosmetics]
versions:
  "2": {}
  "3":
    defaults:
      ultracosmetics.command.clear: true
      ultracosmetics.command.gadgets: true
      ultracosmetics.command.menu: true
      ultracosmetics.command.selfview: true
      ultracosmetics.command.toggle: true
      ultracosmetics.command.treasurenotification: true
