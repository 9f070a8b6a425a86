format: 1
plugin: WorldGuard
checked: EngineHub/WorldGuard at 3b9ab47, version 7.0
logic: worldguard
flags: [-w, -g, -h, -i, -p]
commands:
  /region define|def|d|create: worldguard.region.define
  /region claim: worldguard.region.claim
  /region list: worldguard.region.list or worldguard.region.list.own
  /region load|reload: worldguard.region.load
  /region save|write: worldguard.region.save
  /region toggle-bypass|bypass: worldguard.region.toggle-bypass
  /region <word:migratedb|migrateuuid|migrateheights>: worldguard.region.<word>
  # These have a node for strangers, one for owners and one for members, in that order. The logic picks among them.
  /region addmember|addmem|am <id>:
    worldguard.region.addmember.<id> or worldguard.region.addmember.own.<id> or worldguard.region.addmember.member.<id>
  /region addowner|ao <id>:
    worldguard.region.addowner.<id> or worldguard.region.addowner.own.<id> or worldguard.region.addowner.member.<id>
  /region removemember|remmember|removemem|remmem|rm <id>:
    worldguard.region.removemember.<id> or worldguard.region.removemember.own.<id> or worldguard.region.removemember.member.<id>
  /region removeowner|remowner|ro <id>:
    worldguard.region.removeowner.<id> or worldguard.region.removeowner.own.<id> or worldguard.region.removeowner.member.<id>
  /region info|i|flags <id>:
    worldguard.region.info.<id> or worldguard.region.info.own.<id> or worldguard.region.info.member.<id>
  /region redefine|update|move <id>:
    worldguard.region.redefine.<id> or worldguard.region.redefine.own.<id> or worldguard.region.redefine.member.<id>
  /region remove|delete|del|rem <id>:
    worldguard.region.remove.<id> or worldguard.region.remove.own.<id> or worldguard.region.remove.member.<id>
  /region select|sel|s <id>:
    worldguard.region.select.<id> or worldguard.region.select.own.<id> or worldguard.region.select.member.<id>
  /region setparent|parent|par <id>:
    worldguard.region.setparent.<id> or worldguard.region.setparent.own.<id> or worldguard.region.setparent.member.<id>
  /region setpriority|priority|pri <id>:
    worldguard.region.setpriority.<id> or worldguard.region.setpriority.own.<id> or worldguard.region.setpriority.member.<id>
  /region teleport|tp <id>:
    worldguard.region.teleport.<id> or worldguard.region.teleport.own.<id> or worldguard.region.teleport.member.<id>
  /region flag|f <id> <flag> <value>:
    needs:
      - worldguard.region.flag.regions.<id> or worldguard.region.flag.regions.own.<id> or worldguard.region.flag.regions.member.<id>
      - node: >-
          worldguard.region.flag.flags.<flag>.<value>.<id> or worldguard.region.flag.flags.<flag>.<value>.own.<id>
          or worldguard.region.flag.flags.<flag>.<value>.member.<id>
        for: that flag
  /region flag|f <id> <flag>:
    needs:
      - worldguard.region.flag.regions.<id> or worldguard.region.flag.regions.own.<id> or worldguard.region.flag.regions.member.<id>
      - node: >-
          worldguard.region.flag.flags.<flag>.unset.<id> or worldguard.region.flag.flags.<flag>.unset.own.<id>
          or worldguard.region.flag.flags.<flag>.unset.member.<id>
        for: clearing that flag
  /worldguard version: []
  /worldguard <word:reload|report|profile>: worldguard.<word>
  /worldguard stopprofile: worldguard.profile
  /worldguard flushstates|clearstates: worldguard.flushstates
  /worldguard running|queue: worldguard.running
  /worldguard debug: worldguard.debug.event
  /stopfire|allowfire: worldguard.fire-toggle.stop
  /halt-activity|stoplag|haltactivity: worldguard.halt-activity
  /god|ungod <player>: {needs: worldguard.god, others: worldguard.god.other}
  /heal <player>: {needs: worldguard.heal, others: worldguard.heal.other}
  /slay <player>: {needs: worldguard.slay, others: worldguard.slay.other}
  /locate: worldguard.locate
  /stack: worldguard.stack
aliases:
  /region: [/rg, /regions]
  /worldguard: [/wg]
operators:
  - {nodes: worldguard.*, overrule: denials, if: {key: op-permissions, default: true}}
limits:
  regions:
    by-group: regions.max-region-count-per-player
    otherwise: {key: regions.max-region-count-per-player.default, default: 7}
    unlimited: worldguard.region.unlimited
    spent-by: worldguard.region.claim
names-groups:
  - {key: regions.max-region-count-per-player, in: keys}
nodes:
  worldguard.region.unlimited: Claim any number of regions, of any size
versions:
  "6": {}  # it adds /god and /heal only after every plugin has started
  "7.0.8": {seen-by-essentials: true}
