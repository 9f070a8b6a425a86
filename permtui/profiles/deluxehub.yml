format: 1
plugin: DeluxeHub
checked: ItsLewizzz/DeluxeHub at 3adf3b5, version 3.5.4
commands:
  /deluxehub|dhub: deluxehub.command.help
  /deluxehub|dhub help|info: deluxehub.command.help
  /deluxehub|dhub <word:reload|scoreboard>: deluxehub.command.<word>
  /deluxehub|dhub open: deluxehub.command.openmenu
  /deluxehub|dhub hologram|holo: deluxehub.command.holograms
  # Its commands.yml can turn each of these off.
  /lobby: {needs: [], sure: false, aliases: {file: commands.yml, key: commands.lobby.aliases}}
  /<label:clearchat|setlobby>: {needs: deluxehub.command.<label>, sure: false}
  /lockchat: {needs: deluxehub.command.lockchat, sure: false, aliases: {file: commands.yml, key: commands.lockchat.aliases}}
  /vanish: {needs: deluxehub.command.vanish, sure: false, aliases: {file: commands.yml, key: commands.vanish.aliases}}
  /fly: {needs: deluxehub.command.fly, sure: false}
  /fly <who>: {needs: deluxehub.command.fly.others, sure: false}
  /gamemode <mode>: {needs: deluxehub.command.gamemode, sure: false, aliases: {file: commands.yml, key: commands.gamemode.aliases}}
  /gamemode <mode> <who>: {needs: deluxehub.command.gamemode.others, sure: false}
  /<label:gma|gmc|gms|gmsp>: {needs: deluxehub.command.gamemode, sure: false}
  /<label:gma|gmc|gms|gmsp> <who>: {needs: deluxehub.command.gamemode.others, sure: false}
makes:
  - {file: commands.yml, key: custom_commands.*, needs: <permission>}
  - {file: commands.yml, key: custom_commands.*, labels: aliases, needs: <permission>}
