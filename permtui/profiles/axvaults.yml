format: 1
plugin: AxVaults
checked: Artillex-Studios/AxVaults at 516f4ee, version 2.15.2
commands:
  /axvault: axvaults.selector
  /axvault <number>: {needs: [axvaults.openremote, {node: axvaults.vault.<number>, for: that vault}], unless: permission-mode}
  /axvault|axvaults <number>:
    needs: [axvaults.openremote, {node: axvaults.vault.<number>, for: that vault, sometimes: true}]
    if: permission-mode
    note: A higher axvaults.vault will do too.
    sure: false
  /axvaultsadmin: axvaults.admin
  /axvaultsadmin help: axvaults.admin
  /axvaultsadmin <word:converter|debug|delete|forceopen|reload|save|set|stats|view>: axvaults.admin.<word>
renames:
  /axvault: {key: player-command-aliases, default: "vault,pv,axpv,axvaults,vaults"}
  /axvaultsadmin: {key: admin-command-aliases, default: "axvaultadmin,vaultadmin,vaultsadmin"}
