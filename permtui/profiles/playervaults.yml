format: 1
plugin: PlayerVaults
checked: KittehDev/PlayerVaultsX at cbd541a, versions 4.3 to 4.4.13, and the jar of 3.6.0
packages: {com.drtshock.playervaults: {}}
versions:
  "3":
    commands:
      /pv: []
      /pv <number>: &open
        needs: [playervaults.commands.use, {node: playervaults.amount.<number>, for: that vault, sometimes: true}]
        note: A higher playervaults.amount will do too.
        sure: false
      /pv <player> <vault>: playervaults.admin
      /pvdel <number>: {needs: [{node: playervaults.amount.<number>, for: that vault, sometimes: true}], sure: false}
      /pvdel <player> <number>: playervaults.delete
      /pvreload: playervaults.admin
    limits: &limits
      vaults: {nodes: playervaults.amount.<number>, most: {key: maxVaultAmountPermTest, file: config.conf, default: 99}}
    aliases: &aliases
      /pv: [/vault, /chest, /playervaults, /vc]
      /pvdel: [/vaultdel]
  "4.4":  # from here on its plugin.yml gives each command a node
    commands:
      /pv: playervaults.commands.use
      /pv <number>: *open
      /pv <player> <vault>: [playervaults.admin, playervaults.commands.use]
      /pvdel <vault>: playervaults.delete
      /pvdel <player> all: [playervaults.delete.all, playervaults.delete]
      /pvsign|vaultsign: [playervaults.signs.set, playervaults.sign.set]
      /pvconvert|vaultconvert: playervaults.convert
      /pvreload: playervaults.admin
      /pvhelpme: playervaults.admin
      /pvconsole: playervaults.console
    aliases: *aliases
    limits: *limits
