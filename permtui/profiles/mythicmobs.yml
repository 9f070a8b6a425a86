format: 1
plugin: MythicMobs
checked: a Chinese translation of the official wiki's page Commands-and-Permissions, of October 2026
sure: false
commands:
  /mythicmobs: mythicmobs.command.base or mythicmobs.admin
  /mythicmobs <word:camera|debugmode|info|save|version>:
    [mythicmobs.command.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs debug|d: [mythicmobs.command.debug or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs reload|r: [mythicmobs.command.reload or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs signal:
    [mythicmobs.command.signal or mythicmobs.admin, mythicmobs.signal, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs mobs|m: [mythicmobs.command.mobs or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs mobs|m spawn|s: [mythicmobs.command.mobs.spawn or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs mobs|m <word:info|kill|killall|list|listactive|stats>:
    [mythicmobs.command.mobs.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs items|item|i: [mythicmobs.command.items or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs items|item|i <word:browse|get|give|import|list>:
    [mythicmobs.command.items.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs egg|e <word:get|give>: [mythicmobs.command.egg.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs spawners|s: [mythicmobs.command.spawners or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs spawners|s <word:activate|addcondition|create|cut|info|listnear|move|paste|removecondition|resettimers|set|undo>:
    [mythicmobs.command.spawners.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
  /mythicmobs test <word:addthreat|cast|mechanic|reducethreat>:
    [mythicmobs.command.test.<word> or mythicmobs.admin, mythicmobs.command.base or mythicmobs.admin]
aliases:
  /mythicmobs: [/mm]
