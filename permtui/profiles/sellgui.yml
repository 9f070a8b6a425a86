format: 1
plugin: SellGUI
checked: NguyenSonhoa/SellGUI at d5edc74, version 2.9.6.2
packages: {me.aov.sellgui: {}}
versions:
  "1": {}
  "2.9":
    commands:
      /sellgui: sellgui.use
      /sellgui help: []
      /sellgui <word:autosell|evaluate|reload|setprice|setrange>: sellgui.<word>
      /sellall: sellgui.sellall
    aliases:
      /sellgui: [/sg, /sell]
