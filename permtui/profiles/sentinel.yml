format: 1
plugin: Sentinel
checked: mcmonkeyprojects/Sentinel at 96672f1, version 2.9.4
packages: {org.mcmonkey.sentinel: {}}
commands:
  /sentinel: sentinel.basic
  /sentinel <word:accuracy|addavoid|addignore|addtarget|armor|attackrate|autoswitch|avoidrange|avoidreturnpoint|chaserange|damage>: &own
    [sentinel.<word> or citizens.admin, sentinel.basic]
  /sentinel <word:deathxp|debug|enemydrops|fightback|forgive|guard|guarddistance|healrate|health|invincible|kill|knockback|needammo>: *own
  /sentinel <word:projectilerange|protected|protectfromrange|range|reach|realistic|reload|removeavoid|removeignore|removetarget>: *own
  /sentinel <word:respawn|respawntime|runaway|safeshot|spawnpoint|speed|squad|targettime|weapondamage|weaponredirect|wgregion>: *own
  /sentinel chaseclose|chaseranged: [sentinel.chase or citizens.admin, sentinel.basic]
  /sentinel drops|dropchance: [sentinel.drops or citizens.admin, sentinel.basic]
  /sentinel greeting|greetrange|greetrate|warning: [sentinel.greet or citizens.admin, sentinel.basic]
  /sentinel info|stats|targets|ignores|avoids: [sentinel.info or citizens.admin, sentinel.basic]
