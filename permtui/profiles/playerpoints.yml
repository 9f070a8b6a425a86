format: 1
plugin: PlayerPoints
checked: Rosewood-Development/PlayerPoints at 096b12f, version 3.3.5, and the jar of 3.2.6
packages: {org.black_ixx.playerpoints: {}}
aliases:
  /points: [/p]
versions:
  "3.2":
    commands:
      /points: [{node: playerpoints.me, if: {key: base-command-redirect, has: me}}]
      /points help: []
      /points <word:broadcast|convert|export|give|giveall|import|importlegacy|lead>: playerpoints.<word>
      /points <word:look|me|pay|reload|reset|set|take|version>: playerpoints.<word>
  "3.3":
    commands:
      /points: playerpoints.basecommand
      /points <word:account|broadcast|convert|export|give|giveall|import|importlegacy|lead>: [playerpoints.<word>, playerpoints.basecommand]
      /points <word:look|me|pay|reload|reset|set|take|version>: [playerpoints.<word>, playerpoints.basecommand]
      /points help: playerpoints.basecommand
