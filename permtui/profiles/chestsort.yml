format: 1
plugin: ChestSort
checked: the jar of version 14.1.0
packages: {de.jeff_media: {}}
commands:
  /sort: chestsort.use
  /sort help|hotkeys|hotkey: chestsort.use
  /sort on|off|toggle: [chestsort.automatic, chestsort.use]
  /sort <word:debug|reload|resetplayersettings>: [chestsort.<word>, chestsort.use]
  /isort: chestsort.use.inventory
  /isort all|help|hotbar|inv|off|on|toggle: chestsort.use.inventory
aliases:
  /sort: [/chestsort]
  /isort: [/invsort, /inventorysort]
