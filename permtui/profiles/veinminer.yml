format: 1
plugin: VeinMiner
checked: the jar of version 2.2.4
packages: {wtf.choco.veinminer: {}}
versions:
  "1": {}
  "2":
    commands:
      /veinminer: []
      /veinminer version: []
      /veinminer <word:blocklist|givetool|import|pattern|reload|toollist>: veinminer.command.<word>
      /veinminer <word:mode|toggle>: [veinminer.command.<word>, {node: veinminer.veinmine.*, for: at least one kind of tool, sometimes: true}]
      /<word:blocklist|toollist>: veinminer.command.<word>
    aliases:
      /veinminer: [/vm]
