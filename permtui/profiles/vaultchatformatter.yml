format: 1
plugin: VaultChatFormatter
checked: lucko/VaultChatFormatter at e437cfc
shows:
  - in: chat
    formats: [{key: format, default: "<{prefix}{name}{suffix}> {message}"}]
    tags: [{text: "{<part>}", needs: Vault}, {text: "{displayname}", sometimes: true}]
