format: 1
plugin: ExcellentCrates
checked: nulli0n/ExcellentCrates-spigot at d9ba239, version 6.6.1, and the jars of 4.3.3, 5.0.0 and 6.2.0
commands:
  /crates: []
  /crates help: []
  /crates <word:drop|editor|give|reload|resetcooldown>: excellentcrates.command.<word>
  /crates key: excellentcrates.command.key
  /crates open <crate>:
    needs:
      - excellentcrates.command.open
      - {node: excellentcrates.crate.<crate>, for: that crate, if: {file: crates/<crate>.yml, key: Permission_Required}}
  /crates preview <crate> <player>: {needs: excellentcrates.command.preview, others: excellentcrates.command.preview.others}
versions:
  "4":
    commands:
      /crates <word:dropkey|resetlimit>: excellentcrates.command.<word>
      /crates menu <menu> <player>: {needs: excellentcrates.command.menu, others: excellentcrates.command.menu.others}
      /crates key <word:give|set|take>: excellentcrates.command.key.<word>
      /crates key giveall: excellentcrates.command.key.give
      /crates key inspect <player>: {needs: excellentcrates.command.key.show, others: excellentcrates.command.key.show.others}
    aliases:
      /crates: {key: Plugin.Command_Aliases, default: "excellentcrates,ecrates,crate,case,cases"}
  "6":
    commands:
      /crates openfor: excellentcrates.command.openfor
      /crates key <word:give|set|take>: [excellentcrates.command.key.<word>, excellentcrates.command.key]
      /crates key giveall: [excellentcrates.command.key.give, excellentcrates.command.key]
      /crates key drop: [excellentcrates.command.dropkey, excellentcrates.command.key]
      /crates key inspect: [excellentcrates.command.key.show, excellentcrates.command.key]
      /crates key inspect <player>: [excellentcrates.command.key.show, excellentcrates.command.key.show.others, excellentcrates.command.key]
    aliases:
      /crates: {file: engine.yml, key: Plugin.Command_Aliases, default: "excellentcrates,ecrates,crate,case,cases"}
    defaults:
      excellentcrates.include.giveall: true
