format: 1
plugin: LifeStealZ
checked: ZetaPlugins/LifeStealZ at d61ccaf, version 2.20
commands:
  /lifestealz: []
  /lifestealz <word:debug|giveitem|graceperiod|reload>: lifestealz.admin.<word>
  /lifestealz checkbypass: lifestealz.admin.bypasscheck
  /lifestealz data: lifestealz.managedata
  /lifestealz hearts: lifestealz.admin.setlife
  /lifestealz help: lifestealz.help
  /lifestealz recipe: lifestealz.viewrecipes
  /eliminate: lifestealz.admin.eliminate
  /hearts: lifestealz.viewhearts
  /revive: lifestealz.admin.revive
  /withdrawheart: lifestealz.withdraw
aliases:
  /lifestealz: [/lsz]
