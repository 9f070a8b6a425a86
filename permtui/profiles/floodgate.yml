format: 1
plugin: floodgate
checked: GeyserMC/Floodgate at 8780fa4, version 2.2
commands:
  /floodgate: floodgate.command.floodgate
  /floodgate <word:firewall|version>: floodgate.command.floodgate.<word>
  /fwhitelist: floodgate.command.fwhitelist
  /linkaccount: {needs: floodgate.command.linkaccount, if: {key: player-link.enabled, default: true}}
  /unlinkaccount: floodgate.command.unlinkaccount
defaults:
  floodgate.command.floodgate: true
  floodgate.command.linkaccount: true
  floodgate.command.unlinkaccount: true
