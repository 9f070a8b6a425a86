format: 1
plugin: PlayerVaults
checked: KittehDev/PlayerVaultsX at cbd541a, version 4.4.13
versions:
  "3": {}
  "4":
    commands:
      /pv: playervaults.commands.use
      /pv <number>:
        needs: [playervaults.commands.use, {node: playervaults.amount.<number>, for: that vault, sometimes: true}]
        note: A higher playervaults.amount will do too. A player's name in place of the number needs playervaults.admin.
        sure: false
      /pv <player> <number>: [playervaults.admin, playervaults.commands.use]
      /pvdel: playervaults.delete
      /pvdel <player> all: [playervaults.delete.all, playervaults.delete]
      /pvsign|vaultsign: [playervaults.signs.set, playervaults.sign.set]
      /pvconvert|vaultconvert: playervaults.convert
      /pvreload: playervaults.admin
      /pvhelpme: playervaults.admin
      /pvconsole: playervaults.console
    aliases:
      /pv: [/vault, /chest, /playervaults, /vc]
      /pvdel: [/vaultdel]
    limits:
      vaults: {nodes: playervaults.amount.<number>, most: {key: maxVaultAmountPermTest, file: config.conf, default: 99}}
