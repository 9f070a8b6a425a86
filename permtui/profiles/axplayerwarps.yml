format: 1
plugin: AxPlayerWarps
checked: Artillex-Studios/AxPlayerWarps at abb65e3, version 1.17.2
commands:
  /axplayerwarps: axplayerwarps.open
  /axplayerwarps <warp>: [axplayerwarps.use, axplayerwarps.open]
  /axplayerwarps <word:delete|help|info>: axplayerwarps.<word>
  /axplayerwarps open <player>: {needs: axplayerwarps.open, others: axplayerwarps.open.other}
  /axplayerwarps warp|go: axplayerwarps.use
  /axplayerwarps create|set: axplayerwarps.create
  /axplayerwarps edit|settings: axplayerwarps.edit
  /axplayerwarpsadmin: axplayerwarps.admin.help
  /axplayerwarpsadmin <word:converter|delete|reload|setowner>: axplayerwarps.admin.<word>
  /axplayerwarpsadmin deleteid: axplayerwarps.admin.delete
renames:
  /axplayerwarps: {key: main-command-aliases, default: "axpw,pw,playerwarps,playerwarp,pwarp,pwarps"}
  /axplayerwarpsadmin: {key: admin-command-aliases, default: "axpwadmin,pwadmin,playerwarpsadmin,playerwarpadmin,pwarpadmin,pwarpsadmin"}
limits:
  player-warps: {nodes: axplayerwarps.warps.<number>, unlimited: axplayerwarps.warps.*, spent-by: axplayerwarps.create}
