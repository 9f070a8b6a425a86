format: 1
plugin: BentoBox
checked: "BentoBoxWorld/BentoBox at c5d66ca, version 3.14, with BSkyBlock at 0279089, AOneBlock at 10d4a47, AcidIsland at ba8a0d8,
  CaveBlock at a627698, SkyGrid at df65166 and Level at 42c2aa7"
# A game mode is there if its config names its labels, to which `aliases` leads.
commands:
  /bentobox: bentobox.admin
  /bentobox <word:catalog|dump-placeholders|locale|migrate|perms|rank>: [bentobox.admin.<word>, bentobox.admin]
  /bentobox about: [bentobox.about, bentobox.admin]
  /bentobox manage|overview: [bentobox.admin.manage, bentobox.admin]
  /bentobox placeholders|ph: [bentobox.admin.placeholders, bentobox.admin]
  /bentobox reload|rl: [bentobox.admin.reload, bentobox.admin]
  /bentobox version|v|ver|versions|addons: [bentobox.version, bentobox.admin]
  /skyblock:
    needs: [bskyblock.island, {node: bskyblock.island.home or bskyblock.island.create, for: its default action, sometimes: true}]
    if: &skyblock {file: addons/BSkyBlock/config.yml, key: bskyblock.command.island}
  /skyblock <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>:
    needs: [bskyblock.island.<word>, bskyblock.island]
    if: *skyblock
  /skyblock banlist|banned|bans: {needs: [bskyblock.island.ban, bskyblock.island], if: *skyblock}
  /skyblock create|new: {needs: [bskyblock.island.create, bskyblock.island], if: *skyblock}
  /skyblock go|home|h: {needs: [bskyblock.island.home, bskyblock.island], if: *skyblock}
  /skyblock info|who: {needs: [bskyblock.island.info, bskyblock.island], if: *skyblock}
  /skyblock language|lang: {needs: [bskyblock.island.language, bskyblock.island], if: *skyblock}
  /skyblock resetname: {needs: [bskyblock.island.name, bskyblock.island], if: *skyblock}
  /skyblock reset|restart: {needs: [bskyblock.island.reset, bskyblock.island], if: *skyblock}
  /skyblock setname: {needs: [bskyblock.island.name, bskyblock.island], if: *skyblock}
  /skyblock settings|flags|options: {needs: [bskyblock.island.settings, bskyblock.island], if: *skyblock}
  /skyblock unban|pardon: {needs: [bskyblock.island.ban, bskyblock.island], if: *skyblock}
  /skyblock team: {needs: [bskyblock.island.team, bskyblock.island], if: *skyblock}
  /skyblock team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [bskyblock.island.team.<word>, bskyblock.island.team, bskyblock.island]
    if: *skyblock
  /skyblock team uncoop: {needs: [bskyblock.island.team.coop, bskyblock.island.team, bskyblock.island], if: *skyblock}
  /skyblock team untrust: {needs: [bskyblock.island.team.trust, bskyblock.island.team, bskyblock.island], if: *skyblock}
  /skyblock team promote|demote: {needs: [bskyblock.island.team.promote, bskyblock.island.team, bskyblock.island], if: *skyblock}
  /skyblock <word:detail|donate|level|value>: {needs: [bskyblock.island.<word>, bskyblock.island], if: *skyblock}
  /skyblock top|topten: {needs: [bskyblock.island.top, bskyblock.island], if: *skyblock}
  /bsbadmin: {needs: bskyblock.admin, if: &bsbadmin {file: addons/BSkyBlock/config.yml, key: bskyblock.command.admin}}
  /bsbadmin <word:delete|getrank|register|resetflags|setprotectionlocation|setrank|setspawn>:
    needs: [bskyblock.admin.<word>, bskyblock.admin]
    if: *bsbadmin
  /bsbadmin <word:setspawnpoint|undelete|unregister|why>: {needs: [bskyblock.admin.<word>, bskyblock.admin], if: *bsbadmin}
  /bsbadmin deletehomes: {needs: [bskyblock.mod.deletehomes, bskyblock.admin], if: *bsbadmin}
  /bsbadmin info: {needs: [bskyblock.mod.info, bskyblock.admin], if: *bsbadmin}
  /bsbadmin reload|rl: {needs: [bskyblock.admin.reload, bskyblock.admin], if: *bsbadmin}
  /bsbadmin resethome: {needs: [bskyblock.mod.resethome, bskyblock.admin], if: *bsbadmin}
  /bsbadmin resetname: {needs: [bskyblock.mod.resetname, bskyblock.admin], if: *bsbadmin}
  /bsbadmin setmaxhomes: {needs: [bskyblock.mod.maxhomes, bskyblock.admin], if: *bsbadmin}
  /bsbadmin settings|flags|options: {needs: [bskyblock.admin.settings, bskyblock.admin], if: *bsbadmin}
  /bsbadmin switch: {needs: [bskyblock.mod.switch, bskyblock.admin], if: *bsbadmin}
  /bsbadmin version|v|ver: {needs: [bskyblock.admin.version, bskyblock.admin], if: *bsbadmin}
  /bsbadmin <word:deaths|purge|resets>: {needs: [bskyblock.admin.<word>, bskyblock.admin], if: *bsbadmin}
  /bsbadmin blueprint|bp|blu: {needs: [bskyblock.admin.blueprint, bskyblock.admin], if: *bsbadmin}
  /bsbadmin range <word:add|remove|reset|set>: {needs: [bskyblock.admin.range.<word>, bskyblock.admin], if: *bsbadmin}
  /bsbadmin team <word:add|disband|kick|setowner>: {needs: [bskyblock.mod.team.<word>, bskyblock.admin], if: *bsbadmin}
  /bsbadmin tp|tpnether|tpend: {needs: [bskyblock.admin.tp, bskyblock.admin], if: *bsbadmin}
  /bsbadmin <word:level|levelstatus|stats|top>: {needs: [bskyblock.admin.<word>, bskyblock.admin], if: *bsbadmin}
  /oneblock:
    needs: [aoneblock.island, {node: aoneblock.island.home or aoneblock.island.create, for: its default action, sometimes: true}]
    if: &oneblock {file: addons/AOneBlock/config.yml, key: aoneblock.command.island}
  /oneblock <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>:
    needs: [aoneblock.island.<word>, aoneblock.island]
    if: *oneblock
  /oneblock banlist|banned|bans: {needs: [aoneblock.island.ban, aoneblock.island], if: *oneblock}
  /oneblock create|new: {needs: [aoneblock.island.create, aoneblock.island], if: *oneblock}
  /oneblock go|home|h: {needs: [aoneblock.island.home, aoneblock.island], if: *oneblock}
  /oneblock info|who: {needs: [aoneblock.island.info, aoneblock.island], if: *oneblock}
  /oneblock language|lang: {needs: [aoneblock.island.language, aoneblock.island], if: *oneblock}
  /oneblock resetname: {needs: [aoneblock.island.name, aoneblock.island], if: *oneblock}
  /oneblock reset|restart: {needs: [aoneblock.island.reset, aoneblock.island], if: *oneblock}
  /oneblock setname: {needs: [aoneblock.island.name, aoneblock.island], if: *oneblock}
  /oneblock settings|flags|options: {needs: [aoneblock.island.settings, aoneblock.island], if: *oneblock}
  /oneblock unban|pardon: {needs: [aoneblock.island.ban, aoneblock.island], if: *oneblock}
  /oneblock team: {needs: [aoneblock.island.team, aoneblock.island], if: *oneblock}
  /oneblock team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [aoneblock.island.team.<word>, aoneblock.island.team, aoneblock.island]
    if: *oneblock
  /oneblock team uncoop: {needs: [aoneblock.island.team.coop, aoneblock.island.team, aoneblock.island], if: *oneblock}
  /oneblock team untrust: {needs: [aoneblock.island.team.trust, aoneblock.island.team, aoneblock.island], if: *oneblock}
  /oneblock team promote|demote: {needs: [aoneblock.island.team.promote, aoneblock.island.team, aoneblock.island], if: *oneblock}
  /oneblock <word:detail|donate|level|value>: {needs: [aoneblock.island.<word>, aoneblock.island], if: *oneblock}
  /oneblock top|topten: {needs: [aoneblock.island.top, aoneblock.island], if: *oneblock}
  /oneblock <word:count|phases>: {needs: [aoneblock.<word>, aoneblock.island], if: *oneblock}
  /oneblock <word:actionbar|bossbar|setcount>: {needs: [aoneblock.island.<word>, aoneblock.island], if: *oneblock}
  /oneblock respawnblock|check: {needs: [aoneblock.respawn-block, aoneblock.island], if: *oneblock}
  /obadmin: {needs: aoneblock.admin, if: &obadmin {file: addons/AOneBlock/config.yml, key: aoneblock.command.admin}}
  /obadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>:
    needs: [aoneblock.admin.<word>, aoneblock.admin]
    if: *obadmin
  /obadmin info: {needs: [aoneblock.mod.info, aoneblock.admin], if: *obadmin}
  /obadmin <word:phases|setchest|setcount>: {needs: [aoneblock.admin.<word>, aoneblock.admin], if: *obadmin}
  /ai:
    needs: [acidisland.island, {node: acidisland.island.home or acidisland.island.create, for: its default action, sometimes: true}]
    if: &ai {file: addons/AcidIsland/config.yml, key: acid.command.island}
  /ai <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>: {needs: [acidisland.island.<word>, acidisland.island], if: *ai}
  /ai banlist|banned|bans: {needs: [acidisland.island.ban, acidisland.island], if: *ai}
  /ai create|new: {needs: [acidisland.island.create, acidisland.island], if: *ai}
  /ai go|home|h: {needs: [acidisland.island.home, acidisland.island], if: *ai}
  /ai info|who: {needs: [acidisland.island.info, acidisland.island], if: *ai}
  /ai language|lang: {needs: [acidisland.island.language, acidisland.island], if: *ai}
  /ai resetname: {needs: [acidisland.island.name, acidisland.island], if: *ai}
  /ai reset|restart: {needs: [acidisland.island.reset, acidisland.island], if: *ai}
  /ai setname: {needs: [acidisland.island.name, acidisland.island], if: *ai}
  /ai settings|flags|options: {needs: [acidisland.island.settings, acidisland.island], if: *ai}
  /ai unban|pardon: {needs: [acidisland.island.ban, acidisland.island], if: *ai}
  /ai team: {needs: [acidisland.island.team, acidisland.island], if: *ai}
  /ai team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [acidisland.island.team.<word>, acidisland.island.team, acidisland.island]
    if: *ai
  /ai team uncoop: {needs: [acidisland.island.team.coop, acidisland.island.team, acidisland.island], if: *ai}
  /ai team untrust: {needs: [acidisland.island.team.trust, acidisland.island.team, acidisland.island], if: *ai}
  /ai team promote|demote: {needs: [acidisland.island.team.promote, acidisland.island.team, acidisland.island], if: *ai}
  /ai <word:detail|donate|level|value>: {needs: [acidisland.island.<word>, acidisland.island], if: *ai}
  /ai top|topten: {needs: [acidisland.island.top, acidisland.island], if: *ai}
  /acid: {needs: acidisland.admin, if: &acid {file: addons/AcidIsland/config.yml, key: acid.command.admin}}
  /acid <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>:
    needs: [acidisland.admin.<word>, acidisland.admin]
    if: *acid
  /acid info: {needs: [acidisland.mod.info, acidisland.admin], if: *acid}
  /cave:
    needs: [caveblock.island, {node: caveblock.island.home or caveblock.island.create, for: its default action, sometimes: true}]
    if: &cave {file: addons/CaveBlock/config.yml, key: caveblock.command.cave}
  /cave <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>:
    needs: [caveblock.island.<word>, caveblock.island]
    if: *cave
  /cave banlist|banned|bans: {needs: [caveblock.island.ban, caveblock.island], if: *cave}
  /cave create|new: {needs: [caveblock.island.create, caveblock.island], if: *cave}
  /cave go|home|h: {needs: [caveblock.island.home, caveblock.island], if: *cave}
  /cave info|who: {needs: [caveblock.island.info, caveblock.island], if: *cave}
  /cave language|lang: {needs: [caveblock.island.language, caveblock.island], if: *cave}
  /cave resetname: {needs: [caveblock.island.name, caveblock.island], if: *cave}
  /cave reset|restart: {needs: [caveblock.island.reset, caveblock.island], if: *cave}
  /cave setname: {needs: [caveblock.island.name, caveblock.island], if: *cave}
  /cave settings|flags|options: {needs: [caveblock.island.settings, caveblock.island], if: *cave}
  /cave unban|pardon: {needs: [caveblock.island.ban, caveblock.island], if: *cave}
  /cave team: {needs: [caveblock.island.team, caveblock.island], if: *cave}
  /cave team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [caveblock.island.team.<word>, caveblock.island.team, caveblock.island]
    if: *cave
  /cave team uncoop: {needs: [caveblock.island.team.coop, caveblock.island.team, caveblock.island], if: *cave}
  /cave team untrust: {needs: [caveblock.island.team.trust, caveblock.island.team, caveblock.island], if: *cave}
  /cave team promote|demote: {needs: [caveblock.island.team.promote, caveblock.island.team, caveblock.island], if: *cave}
  /cave <word:detail|donate|level|value>: {needs: [caveblock.island.<word>, caveblock.island], if: *cave}
  /cave top|topten: {needs: [caveblock.island.top, caveblock.island], if: *cave}
  /cbadmin: {needs: caveblock.admin, if: &cbadmin {file: addons/CaveBlock/config.yml, key: caveblock.command.admin}}
  /cbadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>:
    needs: [caveblock.admin.<word>, caveblock.admin]
    if: *cbadmin
  /cbadmin info: {needs: [caveblock.mod.info, caveblock.admin], if: *cbadmin}
  /skygrid:
    needs: [skygrid.island, {node: skygrid.island.home or skygrid.island.create, for: its default action, sometimes: true}]
    if: &skygrid {file: addons/SkyGrid/config.yml, key: skygrid.command.island}
  /skygrid <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>:
    needs: [skygrid.island.<word>, skygrid.island]
    if: *skygrid
  /skygrid banlist|banned|bans: {needs: [skygrid.island.ban, skygrid.island], if: *skygrid}
  /skygrid create|new: {needs: [skygrid.island.create, skygrid.island], if: *skygrid}
  /skygrid go|home|h: {needs: [skygrid.island.home, skygrid.island], if: *skygrid}
  /skygrid info|who: {needs: [skygrid.island.info, skygrid.island], if: *skygrid}
  /skygrid language|lang: {needs: [skygrid.island.language, skygrid.island], if: *skygrid}
  /skygrid resetname: {needs: [skygrid.island.name, skygrid.island], if: *skygrid}
  /skygrid reset|restart: {needs: [skygrid.island.reset, skygrid.island], if: *skygrid}
  /skygrid setname: {needs: [skygrid.island.name, skygrid.island], if: *skygrid}
  /skygrid settings|flags|options: {needs: [skygrid.island.settings, skygrid.island], if: *skygrid}
  /skygrid unban|pardon: {needs: [skygrid.island.ban, skygrid.island], if: *skygrid}
  /skygrid team: {needs: [skygrid.island.team, skygrid.island], if: *skygrid}
  /skygrid team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [skygrid.island.team.<word>, skygrid.island.team, skygrid.island]
    if: *skygrid
  /skygrid team uncoop: {needs: [skygrid.island.team.coop, skygrid.island.team, skygrid.island], if: *skygrid}
  /skygrid team untrust: {needs: [skygrid.island.team.trust, skygrid.island.team, skygrid.island], if: *skygrid}
  /skygrid team promote|demote: {needs: [skygrid.island.team.promote, skygrid.island.team, skygrid.island], if: *skygrid}
  /skygrid <word:detail|donate|level|value>: {needs: [skygrid.island.<word>, skygrid.island], if: *skygrid}
  /skygrid top|topten: {needs: [skygrid.island.top, skygrid.island], if: *skygrid}
  /sgadmin: {needs: skygrid.admin, if: &sgadmin {file: addons/SkyGrid/config.yml, key: skygrid.command.admin}}
  /sgadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>:
    needs: [skygrid.admin.<word>, skygrid.admin]
    if: *sgadmin
  /sgadmin info: {needs: [skygrid.mod.info, skygrid.admin], if: *sgadmin}
aliases:
  /bentobox: [/bbox]
renames:
  /skyblock: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.island}
  /bsbadmin: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.admin}
  /oneblock: {file: addons/AOneBlock/config.yml, key: aoneblock.command.island}
  /obadmin: {file: addons/AOneBlock/config.yml, key: aoneblock.command.admin}
  /ai: {file: addons/AcidIsland/config.yml, key: acid.command.island}
  /acid: {file: addons/AcidIsland/config.yml, key: acid.command.admin}
  /cave: {file: addons/CaveBlock/config.yml, key: caveblock.command.cave}
  /cbadmin: {file: addons/CaveBlock/config.yml, key: caveblock.command.admin}
  /skygrid: {file: addons/SkyGrid/config.yml, key: skygrid.command.island}
  /sgadmin: {file: addons/SkyGrid/config.yml, key: skygrid.command.admin}
operators:
  - {nodes: [bentobox.*, bskyblock.*, aoneblock.*, acidisland.*, caveblock.*, skygrid.*], overrule: denials}
limits:
  island-homes:
    nodes: bskyblock.island.maxhomes.<number>
    otherwise: {file: addons/BSkyBlock/config.yml, key: island.max-homes, default: 5}
  island-members:
    nodes: bskyblock.team.maxsize.<number>
    otherwise: {file: addons/BSkyBlock/config.yml, key: island.max-team-size, default: 4}
defaults:
  bskyblock.island: true
  bskyblock.island.ban: true
  bskyblock.island.create: true
  bskyblock.island.expel: true
  bskyblock.island.home: true
  bskyblock.island.homes: true
  bskyblock.island.info: true
  bskyblock.island.language: true
  bskyblock.island.lock: true
  bskyblock.island.name: true
  bskyblock.island.near: true
  bskyblock.island.reset: true
  bskyblock.island.sethome: true
  bskyblock.island.settings: true
  bskyblock.island.spawn: true
  bskyblock.island.team: true
  bskyblock.island.team.accept: true
  bskyblock.island.team.coop: true
  bskyblock.island.team.invite: true
  bskyblock.island.team.kick: true
  bskyblock.island.team.leave: true
  bskyblock.island.team.promote: true
  bskyblock.island.team.reject: true
  bskyblock.island.team.setowner: true
  bskyblock.island.team.trust: true
  bskyblock.island.detail: true
  bskyblock.island.level: true
  bskyblock.island.top: true
  bskyblock.island.value: true
  aoneblock.count: true
  aoneblock.island: true
  aoneblock.island.actionbar: true
  aoneblock.island.ban: true
  aoneblock.island.bossbar: true
  aoneblock.island.create: true
  aoneblock.island.detail: true
  aoneblock.island.expel: true
  aoneblock.island.home: true
  aoneblock.island.info: true
  aoneblock.island.language: true
  aoneblock.island.level: true
  aoneblock.island.lock: true
  aoneblock.island.name: true
  aoneblock.island.near: true
  aoneblock.island.reset: true
  aoneblock.island.sethome: true
  aoneblock.island.settings: true
  aoneblock.island.spawn: true
  aoneblock.island.team: true
  aoneblock.island.team.accept: true
  aoneblock.island.team.coop: true
  aoneblock.island.team.invite: true
  aoneblock.island.team.kick: true
  aoneblock.island.team.leave: true
  aoneblock.island.team.promote: true
  aoneblock.island.team.reject: true
  aoneblock.island.team.setowner: true
  aoneblock.island.team.trust: true
  aoneblock.island.top: true
  aoneblock.island.value: true
  aoneblock.respawn-block: true
  acidisland.island: true
  acidisland.island.ban: true
  acidisland.island.create: true
  acidisland.island.detail: true
  acidisland.island.expel: true
  acidisland.island.home: true
  acidisland.island.info: true
  acidisland.island.language: true
  acidisland.island.level: true
  acidisland.island.lock: true
  acidisland.island.name: true
  acidisland.island.near: true
  acidisland.island.reset: true
  acidisland.island.sethome: true
  acidisland.island.settings: true
  acidisland.island.spawn: true
  acidisland.island.team: true
  acidisland.island.team.accept: true
  acidisland.island.team.coop: true
  acidisland.island.team.invite: true
  acidisland.island.team.kick: true
  acidisland.island.team.leave: true
  acidisland.island.team.promote: true
  acidisland.island.team.reject: true
  acidisland.island.team.setowner: true
  acidisland.island.team.trust: true
  acidisland.island.top: true
  acidisland.island.value: true
  caveblock.island: true
  caveblock.island.ban: true
  caveblock.island.create: true
  caveblock.island.detail: true
  caveblock.island.expel: true
  caveblock.island.home: true
  caveblock.island.info: true
  caveblock.island.language: true
  caveblock.island.level: true
  caveblock.island.lock: true
  caveblock.island.name: true
  caveblock.island.near: true
  caveblock.island.reset: true
  caveblock.island.sethome: true
  caveblock.island.settings: true
  caveblock.island.spawn: true
  caveblock.island.team: true
  caveblock.island.team.accept: true
  caveblock.island.team.coop: true
  caveblock.island.team.invite: true
  caveblock.island.team.kick: true
  caveblock.island.team.leave: true
  caveblock.island.team.promote: true
  caveblock.island.team.reject: true
  caveblock.island.team.setowner: true
  caveblock.island.team.trust: true
  caveblock.island.top: true
  caveblock.island.value: true
  skygrid.island: true
  skygrid.island.ban: true
  skygrid.island.create: true
  skygrid.island.detail: true
  skygrid.island.expel: true
  skygrid.island.home: true
  skygrid.island.language: true
  skygrid.island.level: true
  skygrid.island.name: true
  skygrid.island.reset: true
  skygrid.island.sethome: true
  skygrid.island.settings: true
  skygrid.island.spawn: true
  skygrid.island.team: true
  skygrid.island.team.coop: true
  skygrid.island.team.trust: true
  skygrid.island.top: true
  skygrid.island.value: true
