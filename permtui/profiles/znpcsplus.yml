format: 1
plugin: ZNPCsPlus
checked: Pyrbu/ZNPCsPlus at 57e11cb, versions 1.0.8 and 2.0
versions:
  "1":
    commands:
      /znpcs: []
      /znpcs <word:action|conversation|create|customize|delete|equip|height|lines|list|move|path|skin|teleport|toggle|type>:
        znpcs.cmd.<word>
  "2":
    commands:
      /npc|npcs|znpc|znpcs: znpcsplus.command.npc
