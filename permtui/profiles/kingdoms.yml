format: 1
plugin: Kingdoms
checked: only the wiki's page on permissions, with the English names in CryptoMorin/KingdomsX at b8787af
sure: false
packages: {org.kingdoms.main: {}}
commands:
  /kingdoms <word:accept|ally|bank|challenge|claim|demote|donate|enemy|fly|gui|help|invade|invite|invites|join|kick>: kingdoms.command.<word>
  /kingdoms <word:leave|map|nexus|promote|pvp|redo|rename|revoke|sethome|top|tpa|truce|unclaim|unclaimall|undo|vault>: kingdoms.command.<word>
  /kingdoms chat|c: kingdoms.command.chat
  /kingdoms create|new|make: kingdoms.command.create
  /kingdoms disband|delete|dissolve: kingdoms.command.disband
  /kingdoms home|spawn: kingdoms.command.home
  /kingdoms show|info|who: kingdoms.command.show
  /kingdoms visualize|v|seechunk|sc: kingdoms.command.visualize
  /kingdoms <group:admin|nation> <word>: kingdoms.command.<group>.<word>
aliases:
  /kingdoms: [/k, /kingdom, /xkingdoms, /kingdomsx]
