format: 1
plugin: Citizens
checked: CitizensDev/Citizens2 at c5c8df0 with CitizensDev/CitizensAPI at 5318611, version 2.0.43; jars of 2.0.16 to 2.0.39
commands:
  /npc: [citizens.npc.info or citizens.admin, citizens.npc.help]
  /npc help: citizens.npc.help
  /npc create:
    needs:
      - citizens.npc.create or citizens.admin
      - &type {node: citizens.npc.create.player or citizens.npc.createall, for: an NPC that looks like a player, sometimes: true}
      - citizens.npc.help
  /npc remove|rem: [citizens.npc.remove or citizens.admin, citizens.npc.help]
  /npc remove|rem all: [citizens.admin.remove.all or citizens.admin, citizens.npc.help]
  /npc controllable|control: [citizens.npc.controllable, citizens.npc.help]
  /npc <word:activationrange|age|aggressive|ai|allay|anchor|areaeffectcloud|armadillo|armorstand|attribute|axolotl|bat|bee>:
    &own [citizens.npc.<word> or citizens.admin, citizens.npc.help]
  /npc <word:behavior|boat|breakblock|camel|cat|chicken|configgui|coppergolem|copy|cow|debug|despawn|disguise|display|drops>: *own
  /npc <word:endercrystal|enderdragon|enderman|entitypose|eval|fish|flyable|follow|forcefield|fox|frog|gamemode|glowing|goat>: *own
  /npc <word:gravity|gui|hitbox|hologram|home|hurt|id|inventory|item|itemdisplay|itemframe|jump|knockback|leashable|list>: *own
  /npc <word:llama|mannequin|metadata|minecart|mirror|mount|moveto|ocelot|owner|packet|painting|panda|panimate|parrot|passive>: *own
  /npc <word:pathto|pausepathfinding|phantom|pickupitems|pig|piglin|playerfilter|playerlist|playsound|polarbear|pose>: *own
  /npc <word:potioneffect|powered|pufferfish|rename|respawn|rotate|rotationsettings|scaledmaxhealth|scoreboard|script>: *own
  /npc <word:setequipment|sheep|shop|shopitem|showshop|shulker|sitting|skin|skinlayers|slimesize|sniffer|sound|spawn|speak>: *own
  /npc <word:spectate|speed|spellcaster|sulfurcube|swim|target|targetable|textdisplay|tpto|trackingrange|tropicalfish|type>: *own
  /npc <word:undo|useitem|vex|villager|vulnerable|wander|warden|wither|wolf>: *own
  /npc bossbar: {needs: [citizens.npc.bossbar or citizens.admin, citizens.npc.help], sure: false}  # no node of its own in 2.0.39
  /npc chunkload|cload: [citizens.npc.chunkload or citizens.admin, citizens.npc.help]
  /npc collidable|pushable: [citizens.npc.collidable or citizens.admin, citizens.npc.help]
  /npc command|cmd: [citizens.npc.command or citizens.admin, citizens.npc.help]
  /npc copier: [citizens.npc.edit.copier or citizens.admin, citizens.npc.help]
  /npc deselect|desel: [citizens.npc.deselect or citizens.admin, citizens.npc.help]
  /npc equip: [citizens.npc.edit.equip or citizens.admin, citizens.npc.help]
  /npc horse|donkey|mule: [citizens.npc.horse or citizens.admin, citizens.npc.help]
  /npc lookclose|look: [citizens.npc.lookclose or citizens.admin, citizens.npc.help]
  /npc mushroomcow|mooshroom|mcow: [citizens.npc.mushroomcow or citizens.admin, citizens.npc.help]
  /npc name|hidename: [citizens.npc.name or citizens.admin, citizens.npc.help]
  /npc path: [citizens.npc.edit.path or citizens.admin, citizens.npc.help]
  /npc pathopt|po|patho: [citizens.npc.pathfindingoptions or citizens.admin, citizens.npc.help]
  /npc rabbittype|rbtype: [citizens.npc.rabbittype or citizens.admin, citizens.npc.help]
  /npc select|sel: [citizens.npc.select or citizens.admin, citizens.npc.help]
  /npc snowman|snowgolem: [citizens.npc.snowman or citizens.admin, citizens.npc.help]
  /npc text: [citizens.npc.edit.text or citizens.admin, citizens.npc.help]
  /npc tphere|tph|move: [citizens.npc.tphere or citizens.admin, citizens.npc.help]
  /npc tp|teleport: [citizens.npc.tp or citizens.admin, citizens.npc.help]
  /npc velocity|vel: [citizens.npc.velocity or citizens.admin, citizens.npc.help]
  /npc pathrange|pathfindingrange|prange: [citizens.npc.pathfindingrange or citizens.admin, citizens.npc.help]
  /npc profession|prof: [citizens.npc.profession or citizens.admin, citizens.npc.help]
  /npc tfish: [citizens.npc.tropicalfish or citizens.admin, citizens.npc.help]
  /citizens: [citizens.admin, citizens.citizens.help]
  /citizens reload|load|save: [citizens.admin, citizens.citizens.help]
  /citizens help: citizens.citizens.help
  /template <word:apply|create|delete|generate|list>: [citizens.templates.<word> or citizens.admin, citizens.templates.help]
  /waypoints <word:add|provider|remove>: [citizens.waypoints.<word> or citizens.admin, citizens.waypoints.help]
  /waypoints disableteleport|dt: [citizens.waypoints.disableteleport or citizens.admin, citizens.waypoints.help]
  /waypoints opendoors|od: [citizens.waypoints.opendoors or citizens.admin, citizens.waypoints.help]
  /template help: citizens.templates.help
  /waypoints help: citizens.waypoints.help
  /trait clearsaves: [citizens.npc.trait.clearsaves or citizens.admin, citizens.trait.help]
  /trait help: citizens.trait.help
  /trait add|a|remove|rem|r <trait>: &trait
    - citizens.npc.trait or citizens.admin
    - &that {node: citizens.npc.trait.<trait> or citizens.npc.trait.*, for: that trait}
    - citizens.trait.help
  /trait <trait>: *trait
aliases:
  /template: [/tpl]
  /waypoints: [/wp, /waypoint]
limits:
  npcs:
    nodes: citizens.npc.limit.<number>
    unlimited: citizens.admin.avoid-limits
    most: {key: npc.limits.max-permission-checks, default: 100}
    otherwise: {key: npc.limits.default-limit, default: 10}
    spent-by: citizens.npc.create
versions:
  "2":  # The plugin.yml has no nodes yet.
    aliases: &former {/npc: [/npc2]}
    commands:
      /npc: citizens.npc.info or citizens.admin
      /npc create: [citizens.npc.create or citizens.admin, *type]
      /npc remove|rem: citizens.npc.remove or citizens.admin
      /npc remove|rem all: citizens.admin.remove.all or citizens.admin
      /npc controllable|control: citizens.npc.controllable
      /npc <word:age|anchor|collidable|copy|despawn|flyable|follow|gamemode|glowing|gravity|horse>: citizens.npc.<word> or citizens.admin
      /npc <word:id|inventory|item|leashable|list|llama|metadata|minecart|moveto|name|ocelot>: citizens.npc.<word> or citizens.admin
      /npc <word:owner|parrot|passive|phantom|playerlist|pose|power|pufferfish|rename|respawn>: citizens.npc.<word> or citizens.admin
      /npc <word:script|sheep|shulker|size|skin|skinlayers|sound|spawn|speak|speed|swim>: citizens.npc.<word> or citizens.admin
      /npc <word:targetable|tpto|type|vulnerable|wither|wolf>: citizens.npc.<word> or citizens.admin
      /npc copier: citizens.npc.edit.copier or citizens.admin
      /npc equip: citizens.npc.edit.equip or citizens.admin
      /npc lookclose|look|rotate: citizens.npc.lookclose or citizens.admin
      /npc mount: citizens.npc.controllable or citizens.admin
      /npc path: citizens.npc.edit.path or citizens.admin
      /npc pathopt|po|patho: citizens.npc.pathfindingoptions or citizens.admin
      /npc pathrange|pathfindingrange|prange: citizens.npc.pathfindingrange or citizens.admin
      /npc profession|prof: citizens.npc.profession or citizens.admin
      /npc rabbittype|rbtype: citizens.npc.rabbittype or citizens.admin
      /npc select|sel: citizens.npc.select or citizens.admin
      /npc text: citizens.npc.edit.text or citizens.admin
      /npc tfish: citizens.npc.tropicalfish or citizens.admin
      /npc tphere|tph|move: citizens.npc.tphere or citizens.admin
      /npc tp|teleport: citizens.npc.tp or citizens.admin
      /citizens: citizens.admin
      /citizens reload|save: citizens.admin
      /template <word:apply|create|delete>: citizens.templates.<word> or citizens.admin
      /waypoints provider: citizens.waypoints.provider or citizens.admin
      /trait add|a|remove|rem|r <trait>: [citizens.npc.trait or citizens.admin, *that]
      /trait <trait>: [citizens.npc.trait or citizens.admin, *that]
  "2.0.25":
    aliases: *former
    commands:
      /npc playsound: [citizens.npc.playsound or citizens.npc.sound or citizens.admin, citizens.npc.help]
      /npc power|powered: [citizens.npc.power or citizens.admin, citizens.npc.help]
      /npc size|slimesize: [citizens.npc.size or citizens.admin, citizens.npc.help]
  "2.0.33":
    commands:
      /npc size|slimesize: [citizens.npc.slimesize or citizens.npc.size or citizens.admin, citizens.npc.help]
  "2.0.36": {}
