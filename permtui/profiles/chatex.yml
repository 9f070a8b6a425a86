format: 1
plugin: ChatEx
checked: TheJeterLP/ChatEx at 81b439c, version 3
commands:
  /chatex: []
  /chatex help|?: []
  /chatex <word:clear|reload>: chatex.<word>
shows:
  - in: chat
    formats: [{key: message-format, default: "%prefix%displayname%suffix: %message"}]
    tags: ["%<part>", {text: "%displayname", sometimes: true}]
    placeholder-api: true
