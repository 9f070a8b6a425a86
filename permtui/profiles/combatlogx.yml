format: 1
plugin: CombatLogX
checked: SirBlobman/CombatLogX at 52b9efb, version 11.7, and the jars of versions 8.0 and 11.4
versions:
  "8":
    commands:
      /combatlogx|clx <word:reload|tag|untag>: combatlogx.<word>
      /combatlogx|clx version: []
      /combattime|ct|cl: combatlogx.time
  "9": {}
  "11":
    commands: &eleven
      /combatlogx: combatlogx.command.combatlogx
      /combatlogx <word:about|forgive|help|reload|tag|toggle|untag|version>:
        [combatlogx.command.combatlogx.<word>, combatlogx.command.combatlogx]
      /combatlogx forgive <word:accept|reject|request|toggle>:
        needs: [combatlogx.command.combatlogx.forgive.<word>, combatlogx.command.combatlogx.forgive, combatlogx.command.combatlogx]
        sure: false
      /combat-timer: combatlogx.command.combat-timer
      /togglepvp: combatlogx.command.togglepvp
      /togglepvp on|off: combatlogx.command.togglepvp
      /togglepvp <word:admin|check>: [combatlogx.command.togglepvp.<word>, combatlogx.command.togglepvp]
      /togglepvp admin <word:on|off>:
        {needs: [combatlogx.command.togglepvp.admin.<word>, combatlogx.command.togglepvp.admin, combatlogx.command.togglepvp], sure: false}
    aliases: &aliases
      /combatlogx: [/clx, /combatlog, /combattag, /combattagx, /ctx]
      /combat-timer: [/ct, /clt, /combattime, /combattimer, /ctime]
      /togglepvp: [/pvp, /pvptoggle]
  "11.7":
    commands:
      <<: *eleven
      /combat-timer <player>: [combatlogx.command.combat-timer.other, combatlogx.command.combat-timer]
    aliases: *aliases
