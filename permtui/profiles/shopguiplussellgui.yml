format: 1
plugin: ShopGUIPlus-SellGUI
checked: MackenzieMolloy/ShopGUIPlus-SellGUI at 27a153e, version 1.1.8
commands:
  /sellgui: sellgui.use
  /sellgui reload|rl: sellgui.reload
  /sellgui debug|dump: sellgui.dump
aliases:
  /sellgui: [/sg, /sellg]
