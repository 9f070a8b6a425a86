format: 1
plugin: Geyser-Spigot
checked: GeyserMC/Geyser at 6e70ba2, versions 2.0, 2.1 and 2.11
defaults:
  geyser.command: true
  geyser.command.advancements: true
  geyser.command.extensions: true
  geyser.command.help: true
  geyser.command.offhand: true
  geyser.command.options: true
  geyser.command.ping: true
  geyser.command.quickactions: true
  geyser.command.settings: true
  geyser.command.statistics: true
  geyser.command.tooltips: true
versions:
  "2":
    commands:
      /geyser: []
      /geyser <word:advancements|connectiontest|dump|extensions|help|list|offhand|reload|settings|statistics|tooltips|version>:
        geyser.command.<word>
  "2.1.1":
    commands:
      /geyser: geyser.command
      /geyser <word:advancements|connectiontest|dump|extensions|help|list|offhand|reload|settings|statistics|tooltips|version>:
        [geyser.command.<word>, geyser.command]
  "2.4":
    commands:
      /geyser: [geyser.command.help, geyser.command]
      /geyser <word:advancements|connectiontest|dump|extensions|help|list|offhand|reload|settings|statistics|tooltips|version>:
        geyser.command.<word>
      /geyser <word:gamerules|options|ping|quickactions>: geyser.command.<word>
      /geyser ?: geyser.command.help
