format: 1
plugin: ViaVersion
checked: ViaVersion/ViaVersion at 03e0f23, versions 4.9 to 5.11; the jars of versions 3.2.1 to 4.8.1
aliases:
  /viaversion: [/viaver, /vvbukkit]
versions:
  "3":
    commands:
      /viaversion: viaversion.admin
  "4.9":
    commands:
      /viaversion: [viaversion.command, {node: viaversion.admin, for: whoever holds no subcommand's node, sometimes: true}]
      /viaversion <word:autoteam|debug|displayleaks|dontbugme|dump|list|player|pps|reload>:
        [viaversion.admin.<word> or viaversion.admin, viaversion.command]
