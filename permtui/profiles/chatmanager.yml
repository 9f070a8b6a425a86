format: 1
plugin: ChatManager
checked: Crazy-Crew/ChatManager at 8d1e45c, version 4.0.4; the jar of version 3.7.7, whose config has the tags
packages: {me.h1dd3nxn1nja.chatmanager: {}}
commands:
  /chatmanager|cm: []
  /chatmanager|cm help: []
  /chatmanager|cm <word:debug|reload>: chatmanager.<word>
  /announcement|announce: chatmanager.announcement
  /antiswear|as <word:add|help|list|remove>: chatmanager.antiswear.<word>
  /autobroadcast|ab <word:add|create|help|list>: chatmanager.autobroadcast.<word>
  /bannedcommands|bcmd <word:add|help|list|remove>: chatmanager.bannedcommands.<word>
  /broadcast|bc: chatmanager.broadcast
  /chatradius|cr: chatmanager.chatradius
  /chatradius|cr help: chatmanager.chatradius
  /chatradius|cr <word:global|local|spy|world>: chatmanager.chatradius.<word>
  /clearchat|cc: chatmanager.clearchat
  /commandspy|cspy|cmdspy: chatmanager.commandspy
  /list: chatmanager.lists.players
  /message|m|w|pm|msg|whisper|tell|privatemessage <player>: chatmanager.message
  /mutechat|mc: chatmanager.mutechat
  /mutechat|mc -s: {needs: chatmanager.mutechat.silent, sure: false}
  /perworldchat|pwc: chatmanager.perworldchat
  /ping: chatmanager.ping
  /reply|r: chatmanager.reply
  /rules: chatmanager.rules
  /socialspy: chatmanager.socialspy
  /staff: chatmanager.lists.staff
  /staffchat|stchat|schat|sc: chatmanager.staffchat
  /togglechat: chatmanager.toggle.chat
  /togglepm: chatmanager.toggle.pm
  /warning|alert: chatmanager.warning
shows:
  - in: chat
    if: Chat_Format.Enable
    formats: [Chat_Format.Groups.<group>.Format, Chat_Format.Default_Format]
    group-from-vault: true
    tags: [{text: "{vault_<part>}", needs: Vault}, {text: "{displayname}", sometimes: true}]
    placeholder-api: true
names-groups:
  - {key: Chat_Format.Groups, in: keys}
versions:
  "3":
    commands:
      /colors: chatmanager.colors
      /formats: chatmanager.formats
      /ping <player>: {needs: chatmanager.ping.others, sure: false}
      /togglementions: chatmanager.toggle.mentions
  "3.12":
    commands:
      /ping <player>: [chatmanager.ping.others, chatmanager.ping]
      /togglementions: chatmanager.toggle.togglementions
