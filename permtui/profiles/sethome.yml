format: 1
plugin: SetHome
checked: DownThePark/SetHome at 56ec49f, of January 2024
packages: {com.downthepark.sethome: {}}
commands:
  /sethome: []
  /home: []
  /deletehome: []
