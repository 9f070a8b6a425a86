format: 1
plugin: AxGraves
checked: Artillex-Studios/AxGraves at 8d4ea41, version 1.28.0
commands:
  /axgraves: axgraves.help
  /axgraves <word:help|list|reload|tp>: axgraves.<word>
renames:
  /axgraves: {key: command-aliases, default: "axgrave,graves,grave"}
