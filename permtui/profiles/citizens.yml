format: 1
plugin: Citizens
checked: CitizensDev/Citizens2 at c5c8df0 with CitizensDev/CitizensAPI at 5318611, version 2.0.43; jars of 2.0.16 to 2.0.32
commands:
  /npc: citizens.npc.info or citizens.admin
  /npc help: citizens.npc.help
  /npc create:
    needs:
      - citizens.npc.create or citizens.admin
      - {node: citizens.npc.create.player or citizens.npc.createall, for: an NPC that looks like a player, sometimes: true}
  /npc remove|rem: citizens.npc.remove or citizens.admin
  /npc remove|rem all: citizens.admin.remove.all or citizens.admin
  /npc controllable|control: citizens.npc.controllable
  /npc <word:activationrange|age|aggressive|ai|allay|anchor|areaeffectcloud>: citizens.npc.<word> or citizens.admin
  /npc <word:armadillo|armorstand|attribute|axolotl|bat|bee|behavior|boat>: citizens.npc.<word> or citizens.admin
  /npc <word:bossbar|breakblock|camel|cat|chicken|configgui|coppergolem|copy>: citizens.npc.<word> or citizens.admin
  /npc <word:cow|debug|despawn|disguise|display|drops|endercrystal|enderdragon>: citizens.npc.<word> or citizens.admin
  /npc <word:enderman|entitypose|eval|fish|flyable|follow|forcefield|fox|frog>: citizens.npc.<word> or citizens.admin
  /npc <word:gamemode|glowing|goat|gravity|hitbox|hologram|home|hurt|id>: citizens.npc.<word> or citizens.admin
  /npc <word:inventory|item|itemdisplay|itemframe|jump|knockback|leashable>: citizens.npc.<word> or citizens.admin
  /npc <word:list|llama|mannequin|metadata|minecart|mirror|mount|moveto|ocelot>: citizens.npc.<word> or citizens.admin
  /npc <word:owner|packet|painting|panda|panimate|parrot|passive|pathto>: citizens.npc.<word> or citizens.admin
  /npc <word:pausepathfinding|phantom|pickupitems|pig|piglin|playerfilter>: citizens.npc.<word> or citizens.admin
  /npc <word:playerlist|playsound|polarbear|pose|potioneffect|powered>: citizens.npc.<word> or citizens.admin
  /npc <word:pufferfish|rename|respawn|rotate|rotationsettings|scaledmaxhealth>: citizens.npc.<word> or citizens.admin
  /npc <word:setequipment|sheep|shop|shopitem|showshop|shulker|sitting|skin>: citizens.npc.<word> or citizens.admin
  /npc <word:skinlayers|slimesize|sniffer|sound|spawn|speak|spectate|speed>: citizens.npc.<word> or citizens.admin
  /npc <word:spellcaster|sulfurcube|swim|target|targetable|textdisplay|tpto>: citizens.npc.<word> or citizens.admin
  /npc <word:trackingrange|tropicalfish|type|undo|useitem|vex|villager>: citizens.npc.<word> or citizens.admin
  /npc <word:vulnerable|wander|warden|wither|wolf>: citizens.npc.<word> or citizens.admin
  /npc chunkload|cload: citizens.npc.chunkload or citizens.admin
  /npc collidable|pushable: citizens.npc.collidable or citizens.admin
  /npc command|cmd: citizens.npc.command or citizens.admin
  /npc copier: citizens.npc.edit.copier or citizens.admin
  /npc deselect|desel: citizens.npc.deselect or citizens.admin
  /npc equip: citizens.npc.edit.equip or citizens.admin
  /npc horse|donkey|mule: citizens.npc.horse or citizens.admin
  /npc lookclose|look: citizens.npc.lookclose or citizens.admin
  /npc mushroomcow|mooshroom: citizens.npc.mushroomcow or citizens.admin
  /npc name|hidename: citizens.npc.name or citizens.admin
  /npc path: citizens.npc.edit.path or citizens.admin
  /npc pathopt|po|patho: citizens.npc.pathfindingoptions or citizens.admin
  /npc rabbittype|rbtype: citizens.npc.rabbittype or citizens.admin
  /npc select|sel: citizens.npc.select or citizens.admin
  /npc snowman|snowgolem: citizens.npc.snowman or citizens.admin
  /npc text: citizens.npc.edit.text or citizens.admin
  /npc tphere|tph|move: citizens.npc.tphere or citizens.admin
  /npc tp|teleport: citizens.npc.tp or citizens.admin
  /npc velocity|vel: citizens.npc.velocity or citizens.admin
  /citizens: citizens.admin
  /citizens reload|load|save: citizens.admin
  /citizens help: citizens.citizens.help
  /template <word:apply|generate|list>: citizens.templates.<word> or citizens.admin
  /waypoints <word:add|provider|remove>: citizens.waypoints.<word> or citizens.admin
  /trait clearsaves: citizens.npc.trait.clearsaves or citizens.admin
  /trait help: citizens.trait.help
  /trait add|a|remove|rem|r <trait>: [citizens.npc.trait or citizens.admin, {node: citizens.npc.trait.<trait>, for: that trait}]
  /trait <trait>: [citizens.npc.trait or citizens.admin, {node: citizens.npc.trait.<trait>, for: that trait}]
aliases:
  /template: [/tpl]
  /waypoints: [/wp]
limits:
  npcs:
    nodes: citizens.npc.limit.<number>
    unlimited: citizens.admin.avoid-limits
    most: {key: npc.limits.max-permission-checks, default: 100}
    otherwise: {key: npc.limits.default-limit, default: 10}
    spent-by: citizens.npc.create
versions:
  "2":
    commands:
      /npc playsound: citizens.npc.playsound or citizens.npc.sound or citizens.admin
      /npc power|powered: citizens.npc.power or citizens.admin
      /npc size|slimesize: citizens.npc.size or citizens.admin
  "2.0.33":
    commands:
      /npc size|slimesize: citizens.npc.slimesize or citizens.npc.size or citizens.admin
  "2.0.36": {}
