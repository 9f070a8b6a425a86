format: 1
plugin: DeluxeHub
checked: ItsLewizzz/DeluxeHub at 3adf3b5, version 3.5.4
seen-by-essentials: true
commands:
  /deluxehub|dhub: deluxehub.command.help
  /deluxehub|dhub help|info: deluxehub.command.help
  /deluxehub|dhub <word:reload|scoreboard>: deluxehub.command.<word>
  /deluxehub|dhub open: deluxehub.command.openmenu
  /deluxehub|dhub hologram|holo: deluxehub.command.holograms
  /lobby: {needs: [], if: {file: commands.yml, key: commands.lobby.enabled, default: true}}
  /clearchat: {needs: deluxehub.command.clearchat, if: {file: commands.yml, key: commands.clearchat.enabled, default: true}}
  /setlobby: {needs: deluxehub.command.setlobby, if: {file: commands.yml, key: commands.setlobby.enabled, default: true}}
  /lockchat: {needs: deluxehub.command.lockchat, if: {file: commands.yml, key: commands.lockchat.enabled, default: true}}
  /vanish: {needs: deluxehub.command.vanish, if: {file: commands.yml, key: commands.vanish.enabled, default: true}}
  /fly: {needs: deluxehub.command.fly, if: &fly {file: commands.yml, key: commands.fly.enabled, default: true}}
  /fly <who>: {needs: deluxehub.command.fly.others, if: *fly}
  /gamemode <mode>: {needs: deluxehub.command.gamemode, if: &gamemode {file: commands.yml, key: commands.gamemode.enabled, default: true}}
  /gamemode <mode> <who>: {needs: deluxehub.command.gamemode.others, if: *gamemode}
  /gma: {needs: deluxehub.command.gamemode, if: &gma {file: commands.yml, key: commands.gma.enabled, default: true}}
  /gma <who>: {needs: deluxehub.command.gamemode.others, if: *gma}
  /gmc: {needs: deluxehub.command.gamemode, if: &gmc {file: commands.yml, key: commands.gmc.enabled, default: true}}
  /gmc <who>: {needs: deluxehub.command.gamemode.others, if: *gmc}
  /gms: {needs: deluxehub.command.gamemode, if: &gms {file: commands.yml, key: commands.gms.enabled, default: true}}
  /gms <who>: {needs: deluxehub.command.gamemode.others, if: *gms}
  /gmsp: {needs: deluxehub.command.gamemode, if: &gmsp {file: commands.yml, key: commands.gmsp.enabled, default: true}}
  /gmsp <who>: {needs: deluxehub.command.gamemode.others, if: *gmsp}
aliases:
  /lobby: {file: commands.yml, key: commands.lobby.aliases}
  /clearchat: {file: commands.yml, key: commands.clearchat.aliases}
  /setlobby: {file: commands.yml, key: commands.setlobby.aliases}
  /lockchat: {file: commands.yml, key: commands.lockchat.aliases}
  /vanish: {file: commands.yml, key: commands.vanish.aliases}
  /fly: {file: commands.yml, key: commands.fly.aliases}
  /gamemode: {file: commands.yml, key: commands.gamemode.aliases}
  /gma: {file: commands.yml, key: commands.gma.aliases}
  /gmc: {file: commands.yml, key: commands.gmc.aliases}
  /gms: {file: commands.yml, key: commands.gms.aliases}
  /gmsp: {file: commands.yml, key: commands.gmsp.aliases}
makes:
  - {file: commands.yml, key: custom_commands.*, needs: <permission>}
  - {file: commands.yml, key: custom_commands.*, labels: aliases, needs: <permission>}
