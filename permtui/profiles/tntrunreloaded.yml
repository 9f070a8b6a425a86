format: 1
plugin: TNTRun_reloaded
checked: steve4744/TNTRun at 8f787e0, and the jar of 9.34
commands:
  /tntrun|tr: []
  /tntrun|tr help|info|leaderboard|leave|list|listkit|listkits|lobby|stats|vote: []
  /tntrun|tr <word:listrewards|party|spectate|start>: tntrun.<word>
  /tntrun|tr join: tntrun.joinmenu
  /tntrun|tr join <arena>: tntrun.join
  /tntrun|tr autojoin: [tntrun.autojoin, tntrun.join]
  /tntrun|tr cmds: tntrun.setup
  /tntrunsetup|trsetup: tntrun.setup
