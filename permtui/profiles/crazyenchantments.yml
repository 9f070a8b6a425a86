format: 1
plugin: CrazyEnchantments
checked: Crazy-Crew/CrazyEnchantments at 92a96ad, versions 2.6 to 2.8, and the jar of version 1.8
aliases:
  /crazyenchantments: [/ce, /enchanter]
  /blacksmith: [/bsmith, /bs]
  /tinkerer: [/tinker]
versions:
  "2.6":
    commands:
      /crazyenchantments: crazyenchantments.gui or crazyenchantments.admin
      /crazyenchantments <word:add|book|convert|debug|dust|fix|give|info|limit|reload|remove|scroll|spawn>:
        crazyenchantments.<word> or crazyenchantments.admin
      /crazyenchantments bottle: crazyenchantments.give or crazyenchantments.admin
      /crazyenchantments check-enchants: crazyenchantments.checkenchants or crazyenchantments.admin
      /crazyenchantments crystal|c: crazyenchantments.crystal or crazyenchantments.admin
      /crazyenchantments help: crazyenchantments.access or crazyenchantments.admin
      /crazyenchantments lostbook|lb: crazyenchantments.lostbook or crazyenchantments.admin
      /crazyenchantments scrambler|s: crazyenchantments.scrambler or crazyenchantments.admin
      /crazyenchantments slotcrystal|sc: crazyenchantments.slotcrystal or crazyenchantments.admin
      /blacksmith|blacks: crazyenchantments.blacksmith or crazyenchantments.admin
      /gkit|gkits|gkitz: crazyenchantments.gkitz or crazyenchantments.admin
      /gkit|gkits|gkitz reset: crazyenchantments.reset or crazyenchantments.admin
      /tinkerer: crazyenchantments.tinker or crazyenchantments.admin
  "2.8":
    commands:
      /crazyenchantments: crazyenchantments.gui
      /crazyenchantments <word:add|book|bottle|convert|crystal|debug|dust|fix|help|info|limit|reload|remove>: crazyenchantments.<word>
      /crazyenchantments <word:scrambler|scroll|slotcrystal|spawn>: crazyenchantments.<word>
      /crazyenchantments check|checkenchants: crazyenchantments.check
      /crazyenchantments lostbook|lb: crazyenchantments.lostbook
      /blacksmith: crazyenchantments.blacksmith
      /gkitz: crazyenchantments.gkitz
      /gkitz give: crazyenchantments.gkitz.use
      /gkitz reset: crazyenchantments.gkitz.reset
      /tinkerer: crazyenchantments.tinker
    defaults:
      crazyenchantments.blacksmith: true
      crazyenchantments.gkitz: true
      crazyenchantments.gui: true
      crazyenchantments.help: true
      crazyenchantments.limit: true
      crazyenchantments.tinker: true
