format: 1
plugin: Multiverse-Core
checked: Multiverse/Multiverse-Core at 892ce24, versions 4.3.1 and 5.7
commands:
  /mv clone|cl: {needs: multiverse.core.clone, aliases: [/mvclone, /mvcl]}
  /mv config|conf: {needs: multiverse.core.config, aliases: [/mvconfig, /mvconf]}
  /mv confirm: {needs: multiverse.core.confirm, aliases: [/mvconfirm]}
  /mv coordinates|coords|coord|co: {needs: multiverse.core.coord, aliases: [/mvcoord, /mvco]}
  /mv create: {needs: multiverse.core.create, aliases: [/mvcreate, /mvc]}
  /mv debug: {needs: multiverse.core.debug, aliases: [/mvdebug]}
  /mv delete: {needs: multiverse.core.delete, aliases: [/mvdelete]}
  /mv generators|gens: {needs: multiverse.core.generator, aliases: [/mvgenerators, /mvgens]}
  /mv import: {needs: multiverse.core.import, aliases: [/mvimport, /mvim]}
  /mv info: {needs: multiverse.core.info, aliases: [/mvinfo, /mvi]}
  /mv list: {needs: multiverse.core.list.worlds, aliases: [/mvlist, /mvl]}
  /mv load: {needs: multiverse.core.load, aliases: [/mvload]}
  /mv modify: {needs: multiverse.core.modify, aliases: [/mvmodify, /mvm]}
  /mv regen: {needs: multiverse.core.regen, aliases: [/mvregen]}
  /mv reload: {needs: multiverse.core.reload, aliases: [/mvreload, /mvr]}
  /mv remove: {needs: multiverse.core.remove, aliases: [/mvremove]}
  /mv setspawn: {needs: multiverse.core.spawn.set, aliases: [/mvsetspawn, /mvss]}
  /mv unload: {needs: multiverse.core.unload, aliases: [/mvunload]}
  /mv who: {needs: multiverse.core.list.who, aliases: [/mvwho, /mvw]}
aliases:
  /mv tp: [/mvtp]
  /mv spawn: [/mvspawn]
nodes:
  multiverse.access.<world>: Enter that world, if access is enforced
  multiverse.exempt.<world>: Enter that world without paying its fee
  mv.bypass.gamemode.<world>: Keep one's game mode in that world
  mv.bypass.playerlimit.<world>: Enter that world when it is full
versions:
  "4":
    commands:
      /mv: multiverse.help
      /mv tp a:<place>: multiverse.teleport.self.a
      /mv tp b:<place>: multiverse.teleport.self.b
      /mv tp ca:<place>: multiverse.teleport.self.ca
      /mv tp e:<place>: multiverse.teleport.self.e
      /mv tp pl:<place>: multiverse.teleport.self.pl
      /mv tp w:<world>:
        needs: [multiverse.teleport.self.w, {node: multiverse.access.<world>, for: that world, if: multiverse-configuration.enforceaccess}]
      /mv tp <world>:
        needs: [multiverse.teleport.self.w, {node: multiverse.access.<world>, for: that world, if: multiverse-configuration.enforceaccess}]
      /mv tp <who> <world>:
        needs: [multiverse.teleport.other.w, {node: multiverse.access.<world>, for: that world, if: multiverse-configuration.enforceaccess}]
      /mv spawn <player>: {needs: multiverse.core.spawn.self, others: multiverse.core.spawn.other, aliases: [/mvs]}
      /mv modify <word:add|clear|remove|set>: multiverse.core.modify.<word>
      /mv <word:purge|script|silent|sleep>: multiverse.core.<word>
      /mv anchor|anchors: {needs: multiverse.core.anchor.list, aliases: [/mvanchor, /mvanchors]}
      /mv check: {needs: multiverse.core.debug, aliases: [/mvcheck]}
      /mv env|type|environment|environments: {needs: multiverse.core.list.environments, aliases: [/mvenv]}
      /mv gamerule|rule: {needs: multiverse.core.gamerule.set, aliases: [/mvgamerule, /mvrule]}
      /mv gamerules|rules: {needs: multiverse.core.gamerule.list, aliases: [/mvgamerules, /mvrules]}
      /mv help|search: {needs: multiverse.help, aliases: [/mvhelp, /mvh, /mvsearch]}
      /mv modify delete: multiverse.core.modify.remove
      /mv set spawn: {needs: multiverse.core.spawn.set, aliases: [/mvsets]}
      /mv version: {needs: [], aliases: [/mvversion, /mvver, /mvv]}
    aliases:
      /mv modify add: [/mvmadd]
      /mv modify clear: [/mvmclear]
      /mv modify remove: [/mvmremove, /mvmdelete]
      /mv modify set: [/mvmset]
      /mv purge: [/mvpurge]
      /mv script: [/mvscript]
      /mv silent: [/mvsilent]
    switches:
      - {nodes: multiverse.access.*, key: multiverse-configuration.enforceaccess, when-off: Everyone may enter every world}
  "5":
    commands:
      /mv: []
      /mv tp|teleport a:<name>:
        needs:
          - {node: multiverse.teleport.self.a.<name>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.self.a, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
      /mv tp|teleport b:<name>:
        needs:
          - {node: multiverse.teleport.self.b.<name>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.self.b, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
      /mv tp|teleport pl:<name>:
        needs:
          - {node: multiverse.teleport.self.pl.<name>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.self.pl, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
      /mv tp|teleport w:<name>:
        needs:
          - {node: multiverse.teleport.self.w.<name>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.self.w, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.access.<name>, for: that world, if: world.enforce-access}
      /mv tp|teleport ca:<place>: {needs: multiverse.teleport.self.ca.* or multiverse.teleport.self.ca, sure: false}
      /mv tp|teleport e:<place>: {needs: multiverse.teleport.self.e.* or multiverse.teleport.self.e, sure: false}
      /mv tp|teleport <world>:
        needs:
          - {node: multiverse.teleport.self.w.<world>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.self.w, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.access.<world>, for: that world, if: world.enforce-access}
      /mv tp|teleport <who> <world>:
        needs:
          - {node: multiverse.teleport.other.w.<world>, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.teleport.other.w, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.access.<world>, for: that world, if: world.enforce-access}
      /mv spawn:
        needs:
          - {node: multiverse.core.spawn.self.*, if: {key: teleport.use-finer-teleport-permissions, default: true}}
          - {node: multiverse.core.spawn.self, unless: {key: teleport.use-finer-teleport-permissions, default: true}}
        sure: false
        note: With finer teleport permissions, the node for the player's own world suffices.
      /mv anchor <word:delete|list>: multiverse.core.anchor.<word>
      /mv entity-spawn-config <word:info|modify>: multiverse.core.entityspawnconfig.<word>
      /mv meta <word:info|modify>: multiverse.core.meta.<word>
      /mv <word:dumps|worldborder>: multiverse.core.<word>
      /mv anchor set: multiverse.core.anchor.create
      /mv check: {needs: multiverse.core.check, aliases: [/mvcheck]}
      /mv gamerule|rule list: {needs: multiverse.core.gamerule.list, aliases: [/mvgamerules, /mvrules]}
      /mv gamerule|rule set|reset: {needs: multiverse.core.gamerule.set, aliases: [/mvgamerule, /mvrule]}
      /mv help: {needs: multiverse.core.help, aliases: [/mvhelp]}
      /mv purge-all-entities: multiverse.core.purgeall
      /mv purge-entities: multiverse.core.purge
      /mv version: {needs: multiverse.core.version, aliases: [/mvversion]}
      /mv whoall: {needs: multiverse.core.list.who.all, aliases: [/mvwhoall]}
    switches:
      - {nodes: multiverse.access.*, key: world.enforce-access, when-off: Everyone may enter every world}
