format: 1
plugin: MythicMobs
checked: published decompilations of an older and a recent build, and a Chinese translation of the official wiki
# The lines that are not sure have their node from the wiki.
commands:
  /mythicmobs: &base mythicmobs.command.base or mythicmobs.admin
  /mythicmobs reload|r|re: [mythicmobs.command.reload or mythicmobs.admin, *base]
  /mythicmobs info: [mythicmobs.command.info or mythicmobs.admin, *base]
  /mythicmobs signal|si: [mythicmobs.command.signal or mythicmobs.admin, *base]
  /mythicmobs <word:camera|debugmode|save|version>: {needs: [mythicmobs.command.<word> or mythicmobs.admin, *base], sure: false}
  /mythicmobs debug|d: {needs: [mythicmobs.command.debug or mythicmobs.admin, *base], sure: false}
  /mythicmobs mobs|mob|m: [&mobs mythicmobs.command.mobs or mythicmobs.admin, *base]
  /mythicmobs mobs|mob|m spawn|s: [mythicmobs.command.mobs.spawn or mythicmobs.admin, *mobs, *base]
  /mythicmobs mobs|mob|m kill|k: [mythicmobs.command.mobs.kill or mythicmobs.admin, *mobs, *base]
  /mythicmobs mobs|mob|m killall|ka: [mythicmobs.command.mobs.killall or mythicmobs.admin, *mobs, *base]
  /mythicmobs mobs|mob|m list|l: [mythicmobs.command.mobs.list or mythicmobs.admin, *mobs, *base]
  /mythicmobs mobs|mob|m stats: [mythicmobs.command.mobs.stats or mythicmobs.admin, *mobs, *base]
  /mythicmobs mobs|mob|m <word:info|listactive>: {needs: [mythicmobs.command.mobs.<word> or mythicmobs.admin, *mobs, *base], sure: false}
  /mythicmobs items|i: [&items mythicmobs.command.items or mythicmobs.admin, *base]
  /mythicmobs items|i <word:browse|edit|get|info|list>: [mythicmobs.command.items.<word> or mythicmobs.admin, *items, *base]
  /mythicmobs items|i give|g|gi: [mythicmobs.command.items.give or mythicmobs.admin, *items, *base]
  /mythicmobs items|i enchant|ench|e: [mythicmobs.command.items.enchant or mythicmobs.admin, *items, *base]
  /mythicmobs items|i import: {needs: [mythicmobs.command.items.import or mythicmobs.admin, *items, *base], sure: false}
  /mythicmobs egg|eggs|e: [&eggs mythicmobs.command.eggs or mythicmobs.admin, *base]
  /mythicmobs egg|eggs|e get: [mythicmobs.command.eggs.get or mythicmobs.admin, *eggs, *base]
  /mythicmobs egg|eggs|e give|g|gi: [mythicmobs.command.eggs.give or mythicmobs.admin, *eggs, *base]
  /mythicmobs skills|skill|sk: [&skills mythicmobs.command.skills or mythicmobs.admin, *base]
  /mythicmobs skills|skill|sk info|i: [mythicmobs.command.skills.info or mythicmobs.admin, *skills, *base]
  /mythicmobs spawners|s|sp: [&spawners mythicmobs.command.spawners or mythicmobs.admin, *base]
  /mythicmobs spawners|s|sp <word:copy|cut|move>: [mythicmobs.command.spawners.<word> or mythicmobs.admin, *spawners, *base]
  /mythicmobs spawners|s|sp create|cr|c: [mythicmobs.command.spawners.create or mythicmobs.admin, *spawners, *base]
  /mythicmobs spawners|s|sp set|s: [mythicmobs.command.spawners.set or mythicmobs.admin, *spawners, *base]
  /mythicmobs spawners|s|sp <word:activate|addcondition|info|listnear|paste|removecondition|resettimers|undo>:
    {needs: [mythicmobs.command.spawners.<word> or mythicmobs.admin, *spawners, *base], sure: false}
  /mythicmobs test|t: [&test mythicmobs.command.test or mythicmobs.admin, *base]
  /mythicmobs test|t cast|c: [mythicmobs.command.test.cast or mythicmobs.admin, *test, *base]
  /mythicmobs test|t <word:addthreat|mechanic|reducethreat>:
    {needs: [mythicmobs.command.test.<word> or mythicmobs.admin, *test, *base], sure: false}
aliases:
  /mythicmobs: [/mm]
