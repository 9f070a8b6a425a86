format: 1
plugin: BentoBox
checked: BentoBoxWorld/BentoBox at c5d66ca, version 3.14, with the game mode BentoBoxWorld/BSkyBlock at 0279089
commands:
  /bentobox: bentobox.admin
  /bentobox <word:catalog|dump-placeholders|locale|migrate|perms|rank>: bentobox.admin.<word>
  /bentobox about: bentobox.about
  /bentobox manage|overview: bentobox.admin.manage
  /bentobox placeholders|ph: bentobox.admin.placeholders
  /bentobox reload|rl: bentobox.admin.reload
  /bentobox version|v|ver|versions|addons: bentobox.version
  /skyblock: bskyblock.island
  /skyblock <word:ban|deletehome|expel|homes|lock|near|renamehome|sethome|spawn>: bskyblock.island.<word>
  /skyblock banlist|banned|bans: bskyblock.island.ban
  /skyblock create|new: bskyblock.island.create
  /skyblock go|home|h: bskyblock.island.home
  /skyblock info|who: bskyblock.island.info
  /skyblock language|lang: bskyblock.island.language
  /skyblock resetname: bskyblock.island.name
  /skyblock reset|restart: bskyblock.island.reset
  /skyblock setname: bskyblock.island.name
  /skyblock settings|flags|options: bskyblock.island.settings
  /skyblock unban|pardon: bskyblock.island.ban
  /skyblock team: bskyblock.island.team
  /skyblock team <word:accept|coop|invite|kick|leave|reject|setowner|trust>: bskyblock.island.team.<word>
  /skyblock team uncoop: bskyblock.island.team.coop
  /skyblock team untrust: bskyblock.island.team.trust
  /bsbadmin: bskyblock.admin
  /bsbadmin <word:delete|getrank|register|resetflags|setprotectionlocation|setrank|setspawn>: bskyblock.admin.<word>
  /bsbadmin <word:setspawnpoint|undelete|unregister|why>: bskyblock.admin.<word>
  /bsbadmin deletehomes: bskyblock.mod.deletehomes
  /bsbadmin info: bskyblock.mod.info
  /bsbadmin reload|rl: bskyblock.admin.reload
  /bsbadmin resethome: bskyblock.mod.resethome
  /bsbadmin resetname: bskyblock.mod.resetname
  /bsbadmin setmaxhomes: bskyblock.mod.maxhomes
  /bsbadmin settings|flags|options: bskyblock.admin.settings
  /bsbadmin switch: bskyblock.mod.switch
  /bsbadmin version|v|ver: bskyblock.admin.version
  /bsbadmin <word:deaths|purge|resets>: bskyblock.admin.<word>
  /bsbadmin blueprint|bp|blu: bskyblock.admin.blueprint
  /bsbadmin range <word:add|remove|reset|set>: bskyblock.admin.range.<word>
  /bsbadmin team <word:add|disband|kick|setowner>: bskyblock.mod.team.<word>
aliases:
  /bentobox: [/bbox]
  /skyblock: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.island}
  /bsbadmin: {file: addons/BSkyBlock/config.yml, key: bskyblock.command.admin}
operators:
  - {nodes: [bentobox.*, bskyblock.*], overrule: denials}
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
