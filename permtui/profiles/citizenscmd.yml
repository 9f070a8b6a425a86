format: 1
plugin: CitizensCMD
checked: HexedHero/CitizensCMD at ccd1161; the jar of version 2.5.1
commands:
  /npcmd: citizenscmd.npcmd
  /npcmd <word:add|cooldown|edit|list|permission|price|reload|remove>: citizenscmd.<word>
