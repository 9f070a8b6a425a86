format: 1
plugin: ServersNPC
checked: the jars of versions 4.0 to 5.2
commands:
  /znpcs: []
  /znpcs <word:action|conversation|create|customize|delete|equip|height|lines|list|move|path|scale|skin|teleport|toggle|type>:
    znpcs.cmd.<word>
