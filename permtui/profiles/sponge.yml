format: 1
plugin: Sponge
checked: SpongePowered/Sponge at f402974 for API 11, and at b42ffa2 for API 7
aliases:
  /sponge: [/sp]
versions:
  "7":
    commands:
      /help|?: sponge.command.help
      /sponge <word:audit|blockinfo|chunks|config|entityinfo|heap|metrics|plugins|reload|save>: sponge.command.<word>
      /sponge <word:timings|tps|version|which>: sponge.command.<word>
  "8":
    commands:
      /sponge: sponge.command.root
      /sponge <word:audit|heap|info|tps|version|which>: [sponge.command.<word>, sponge.command.root]
      /sponge chunks: [sponge.command.chunk, sponge.command.root]
      /sponge plugins <word:info|list|refresh>: [sponge.command.plugins.<word>, sponge.command.root]
      /sponge reload <word:global|world>: [sponge.command.reload.<word>, sponge.command.root]
