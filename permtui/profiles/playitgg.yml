format: 1
plugin: playit-gg
checked: playit-cloud/playit-minecraft-plugin at a7c5908, version 0.1.4; the jar of version 0.2.0
commands:
  /playit: operators
