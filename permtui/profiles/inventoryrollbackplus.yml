format: 1
plugin: InventoryRollbackPlus
checked: TechnicallyCoded/Inventory-Rollback-Plus at 6d3b841, version 1.8.4; the jar of version 1.6.9
commands:
  /inventoryrollbackplus: []
  /inventoryrollbackplus version: []
  /inventoryrollbackplus <word:disable|enable|forcebackup|help|import|reload>: inventoryrollbackplus.<word>
  /inventoryrollbackplus restore: inventoryrollbackplus.viewbackups
aliases:
  /inventoryrollbackplus: [/ir, /irp, /inventoryrollback]
