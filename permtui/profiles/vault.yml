format: 1
plugin: Vault
checked: MilkBowl/Vault at 460cb21, version 1.7
commands:
  /vault-info: vault.admin
  /vault-convert: vault.admin
