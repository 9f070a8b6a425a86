format: 1
plugin: Minepacks
checked: GeorgH93/Minepacks at 9c3bb9f, and the jar of version 2.4.31.4
commands:
  /backpack: backpack.use
  /backpack <player>: [backpack.others, backpack.use]
  /backpack open: backpack.use
  /backpack open <player>: [backpack.others, backpack.use]
  /backpack help: []
  /backpack pickup: [backpack.fullpickup.toggle, backpack.fullpickup, backpack.use]
  /backpack shortcut: backpack.use
  /backpack <word:backup|migrate|restore|sort|update|version>: backpack.<word>
  /backpack reload|restart|debug: backpack.reload
  /backpack clear|clean|empty <player>: {needs: backpack.clean, others: backpack.clean.other}
aliases:
  /backpack: [/bp]
