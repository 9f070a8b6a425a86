format: 1
plugin: LPC
checked: wikmor/LPC at fbf2602, version 3.6; the jar of version 3.7.1
versions:
  "3": {commands: {/lpc: lpc.reload}}
  "3.7.1": {commands: {/lpc: [], "/lpc <word:debug|reload>": lpc.<word>, /lpc clear: lpc.clearchat}}
shows:
  - in: chat
    formats: [group-formats.<group>, {key: chat-format, default: "{prefix}{name}&r: {message}"}]
    tags: ["{<part>}", "{<part>es}", {text: "{displayname}", sometimes: true}]
    placeholder-api: true
names-groups:
  - {key: group-formats, in: keys}
nodes:
  lpc.colorcodes: Use colour codes in chat
  lpc.rgbcodes: Use hex colours in chat
