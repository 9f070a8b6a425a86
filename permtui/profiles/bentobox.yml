format: 1
plugin: BentoBox
checked: "BentoBoxWorld/BentoBox at c5d66ca, version 3.14, with BSkyBlock at 0279089, AOneBlock at 10d4a47, AcidIsland at ba8a0d8,
  CaveBlock at a627698, SkyGrid at df65166 and Level at 42c2aa7"
# A game mode takes its labels, such as /is or /island, from its config, so each stands here under one name, to which `aliases` leads.
commands:
  /bentobox: bentobox.admin
  /bentobox <word:catalog|dump-placeholders|locale|migrate|perms|rank>: bentobox.admin.<word>
  /bentobox about: bentobox.about
  /bentobox manage|overview: bentobox.admin.manage
  /bentobox placeholders|ph: bentobox.admin.placeholders
  /bentobox reload|rl: bentobox.admin.reload
  /bentobox version|v|ver|versions|addons: bentobox.version
  /skyblock: [bskyblock.island, {node: bskyblock.island.home or bskyblock.island.create, for: its default action, sometimes: true}]
  /skyblock <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>: [bskyblock.island.<word>, bskyblock.island]
  /skyblock banlist|banned|bans: [bskyblock.island.ban, bskyblock.island]
  /skyblock create|new: [bskyblock.island.create, bskyblock.island]
  /skyblock go|home|h: [bskyblock.island.home, bskyblock.island]
  /skyblock info|who: [bskyblock.island.info, bskyblock.island]
  /skyblock language|lang: [bskyblock.island.language, bskyblock.island]
  /skyblock resetname: [bskyblock.island.name, bskyblock.island]
  /skyblock reset|restart: [bskyblock.island.reset, bskyblock.island]
  /skyblock setname: [bskyblock.island.name, bskyblock.island]
  /skyblock settings|flags|options: [bskyblock.island.settings, bskyblock.island]
  /skyblock unban|pardon: [bskyblock.island.ban, bskyblock.island]
  /skyblock team: [bskyblock.island.team, bskyblock.island]
  /skyblock team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [bskyblock.island.team.<word>, bskyblock.island.team, bskyblock.island]
  /skyblock team uncoop: [bskyblock.island.team.coop, bskyblock.island.team, bskyblock.island]
  /skyblock team untrust: [bskyblock.island.team.trust, bskyblock.island.team, bskyblock.island]
  /skyblock team promote|demote: [bskyblock.island.team.promote, bskyblock.island.team, bskyblock.island]
  /skyblock <word:detail|donate|level|value>: [bskyblock.island.<word>, bskyblock.island]
  /skyblock top|topten: [bskyblock.island.top, bskyblock.island]
  /bsbadmin: bskyblock.admin
  /bsbadmin <word:delete|getrank|register|resetflags|setprotectionlocation|setrank|setspawn>: [bskyblock.admin.<word>, bskyblock.admin]
  /bsbadmin <word:setspawnpoint|undelete|unregister|why>: [bskyblock.admin.<word>, bskyblock.admin]
  /bsbadmin deletehomes: [bskyblock.mod.deletehomes, bskyblock.admin]
  /bsbadmin info: [bskyblock.mod.info, bskyblock.admin]
  /bsbadmin reload|rl: [bskyblock.admin.reload, bskyblock.admin]
  /bsbadmin resethome: [bskyblock.mod.resethome, bskyblock.admin]
  /bsbadmin resetname: [bskyblock.mod.resetname, bskyblock.admin]
  /bsbadmin setmaxhomes: [bskyblock.mod.maxhomes, bskyblock.admin]
  /bsbadmin settings|flags|options: [bskyblock.admin.settings, bskyblock.admin]
  /bsbadmin switch: [bskyblock.mod.switch, bskyblock.admin]
  /bsbadmin version|v|ver: [bskyblock.admin.version, bskyblock.admin]
  /bsbadmin <word:deaths|purge|resets>: [bskyblock.admin.<word>, bskyblock.admin]
  /bsbadmin blueprint|bp|blu: [bskyblock.admin.blueprint, bskyblock.admin]
  /bsbadmin range <word:add|remove|reset|set>: [bskyblock.admin.range.<word>, bskyblock.admin]
  /bsbadmin team <word:add|disband|kick|setowner>: [bskyblock.mod.team.<word>, bskyblock.admin]
  /bsbadmin tp|tpnether|tpend: [bskyblock.admin.tp, bskyblock.admin]
  /bsbadmin <word:level|levelstatus|stats|top>: [bskyblock.admin.<word>, bskyblock.admin]
  /<mode:aoneblock|acidisland|caveblock|skygrid>:
    needs: [<mode>.island, {node: <mode>.island.home or <mode>.island.create, for: its default action, sometimes: true}]
  /<mode:aoneblock|acidisland|caveblock|skygrid> <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>:
    needs: [<mode>.island.<word>, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> banlist|banned|bans: [<mode>.island.ban, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> create|new: [<mode>.island.create, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> go|home|h: [<mode>.island.home, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> info|who: [<mode>.island.info, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> language|lang: [<mode>.island.language, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> resetname: [<mode>.island.name, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> reset|restart: [<mode>.island.reset, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> setname: [<mode>.island.name, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> settings|flags|options: [<mode>.island.settings, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> unban|pardon: [<mode>.island.ban, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> team: [<mode>.island.team, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> team <word:accept|coop|invite|kick|leave|reject|setowner|trust>:
    needs: [<mode>.island.team.<word>, <mode>.island.team, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> team uncoop: [<mode>.island.team.coop, <mode>.island.team, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> team untrust: [<mode>.island.team.trust, <mode>.island.team, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> team promote|demote: [<mode>.island.team.promote, <mode>.island.team, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> <word:detail|donate|level|value>: [<mode>.island.<word>, <mode>.island]
  /<mode:aoneblock|acidisland|caveblock|skygrid> top|topten: [<mode>.island.top, <mode>.island]
  /aoneblock <word:count|phases>: [aoneblock.<word>, aoneblock.island]
  /aoneblock <word:actionbar|bossbar|setcount>: [aoneblock.island.<word>, aoneblock.island]
  /aoneblock respawnblock|check: [aoneblock.respawn-block, aoneblock.island]
  /obadmin: aoneblock.admin
  /obadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>: [aoneblock.admin.<word>, aoneblock.admin]
  /obadmin info: [aoneblock.mod.info, aoneblock.admin]
  /obadmin <word:phases|setchest|setcount>: [aoneblock.admin.<word>, aoneblock.admin]
  /acid: acidisland.admin
  /acid <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>: [acidisland.admin.<word>, acidisland.admin]
  /acid info: [acidisland.mod.info, acidisland.admin]
  /cbadmin: caveblock.admin
  /cbadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>: [caveblock.admin.<word>, caveblock.admin]
  /cbadmin info: [caveblock.mod.info, caveblock.admin]
  /sgadmin: skygrid.admin
  /sgadmin <word:delete|level|register|reload|setrank|setspawn|settings|tp|unregister|version|why>: [skygrid.admin.<word>, skygrid.admin]
  /sgadmin info: [skygrid.mod.info, skygrid.admin]
aliases:
  /bentobox: [/bbox]
  /skyblock: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.island}
  /bsbadmin: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.admin}
  /aoneblock: {file: addons/AOneBlock/config.yml, key: aoneblock.command.island}
  /obadmin: {file: addons/AOneBlock/config.yml, key: aoneblock.command.admin}
  /acidisland: {file: addons/AcidIsland/config.yml, key: acid.command.island}
  /acid: {file: addons/AcidIsland/config.yml, key: acid.command.admin}
  /caveblock: {file: addons/CaveBlock/config.yml, key: caveblock.command.cave}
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
