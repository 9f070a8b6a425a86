format: 1
plugin: ChatEx
checked: TheJeterLP/ChatEx at 81b439c, version 3
shows:
  - in: chat
    formats: [{key: message-format, default: "%prefix%displayname%suffix: %message"}]
    tags: ["%<part>", {text: "%displayname", sometimes: true}]
    placeholder-api: true
