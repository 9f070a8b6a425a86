format: 1
plugin: ModelEngine
checked: the jars of versions R2.4.2, R3.1.8 and R4.0.9
versions:
  "2":
    commands:
      /meg: modelengine.command or mythicmobs.admin
      /meg <word:disguise|reload|summon|undisguise>:
        [modelengine.command.<word> or mythicmobs.admin, modelengine.command or mythicmobs.admin]
      /meg reload <word:config|models>:
        - modelengine.command.reload.<word> or mythicmobs.admin
        - modelengine.command.reload or mythicmobs.admin
        - modelengine.command or mythicmobs.admin
  "3":
    commands:
      /meg: modelengine.command or modelengine.admin
      /meg <word:disguise|reload|summon|undisguise>:
        [modelengine.command.<word> or modelengine.admin, modelengine.command or modelengine.admin]
      /meg select|sel: [modelengine.command.select or modelengine.admin, modelengine.command or modelengine.admin]
      /meg <word:model|state>:
        {needs: [modelengine.command.<word> or modelengine.admin, modelengine.command or modelengine.admin], sure: false}
  "4":
    commands:
      /meg: modelengine.command or modelengine.admin
      /meg <word:debug|disguise|health|menu|reload|resync|summon|toggle-lod|undisguise>:
        [modelengine.command.<word> or modelengine.admin, modelengine.command or modelengine.admin]
