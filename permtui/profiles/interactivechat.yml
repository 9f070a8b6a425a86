format: 1
plugin: InteractiveChat
checked: LOOHP/InteractiveChat at b6ba670, version 2026.1.1
commands:
  /interactivechat: []
  /interactivechat <word:chat|dumpcmd|dumpnbt|list|parse|reload|update>: interactivechat.<word>
  /interactivechat events: interactivechat.bedrock.events
  /interactivechat mentiontoggle: interactivechat.mention.toggle
  /interactivechat mentiontoggle <player>: [interactivechat.mention.toggle.others, interactivechat.mention.toggle]
  /interactivechat setinvdisplaylayout <layout>: interactivechat.module.inventory.setlayout
  /interactivechat setinvdisplaylayout <layout> <player>:
    [interactivechat.module.inventory.setlayout.others, interactivechat.module.inventory.setlayout]
aliases:
  /interactivechat: [/ic]
