format: 1
plugin: EvenMoreFish
checked: EvenMoreFish/EvenMoreFish at 6060f4b, version 2.4.6, and the jar of 1.6.11.3
commands:
  /emf: []
  /emf top: emf.top
  /emf shop <player>: {needs: emf.shop, others: emf.admin}
  /emf admin: emf.admin
versions:
  "1.6":
    commands:
      /emf toggle: emf.toggle
      /emf migrate: emf.admin
    aliases:
      /emf: [/evenmorefish]
  "2":
    commands:
      /emf: {needs: [{node: emf.gui, for: the menu, sometimes: true}], aliases: {key: command.main}}
      /emf <word:applybaits|gui|help|journal|next|sellall>: emf.<word>
      /emf toggle: {needs: emf.toggle, sure: false}
    aliases:
      /emf: {key: command.aliases, default: evenmorefish}
      /emf admin: {key: command.admin-shortcut.name, default: emfa}
