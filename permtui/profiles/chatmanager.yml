format: 1
plugin: ChatManager
checked: Crazy-Crew/ChatManager at 8d1e45c; the tags are those in the config of version 3.7.7
shows:
  - in: chat
    if: Chat_Format.Enable
    formats: [Chat_Format.Groups.<group>.Format, Chat_Format.Default_Format]
    group-from-vault: true
    tags: [{text: "{vault_<part>}", needs: Vault}, {text: "{displayname}", sometimes: true}]
    placeholder-api: true
names-groups:
  - {key: Chat_Format.Groups, in: keys}
