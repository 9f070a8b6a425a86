format: 1
plugin: WorldGuard
checked: EngineHub/WorldGuard at 3b9ab47, version 7.0
commands:
  /region define|def|d|create: worldguard.region.define
  /region claim: worldguard.region.claim
  /region list: worldguard.region.list or worldguard.region.list.own
  /region load|reload: worldguard.region.load
  /region save|write: worldguard.region.save
  /region toggle-bypass|bypass: worldguard.region.toggle-bypass
  /region <word:migratedb|migrateuuid|migrateheights>: worldguard.region.<word>
  # Which of a command's three nodes counts depends on whether the player owns the region or is a member of it.
  /region addmember|addmem|am <id>:
    needs: worldguard.region.addmember.<id> or worldguard.region.addmember.own.<id> or worldguard.region.addmember.member.<id>
    sure: false
  /region addowner|ao <id>:
    needs: worldguard.region.addowner.<id> or worldguard.region.addowner.own.<id> or worldguard.region.addowner.member.<id>
    sure: false
  /region removemember|remmember|removemem|remmem|rm <id>:
    needs: worldguard.region.removemember.<id> or worldguard.region.removemember.own.<id> or worldguard.region.removemember.member.<id>
    sure: false
  /region removeowner|remowner|ro <id>:
    needs: worldguard.region.removeowner.<id> or worldguard.region.removeowner.own.<id> or worldguard.region.removeowner.member.<id>
    sure: false
  /region info|i|flags <id>:
    needs: worldguard.region.info.<id> or worldguard.region.info.own.<id> or worldguard.region.info.member.<id>
    sure: false
  /region redefine|update|move <id>:
    needs: worldguard.region.redefine.<id> or worldguard.region.redefine.own.<id> or worldguard.region.redefine.member.<id>
    sure: false
  /region remove|delete|del|rem <id>:
    needs: worldguard.region.remove.<id> or worldguard.region.remove.own.<id> or worldguard.region.remove.member.<id>
    sure: false
  /region select|sel|s <id>:
    needs: worldguard.region.select.<id> or worldguard.region.select.own.<id> or worldguard.region.select.member.<id>
    sure: false
  /region setparent|parent|par <id>:
    needs: worldguard.region.setparent.<id> or worldguard.region.setparent.own.<id> or worldguard.region.setparent.member.<id>
    sure: false
  /region setpriority|priority|pri <id>:
    needs: worldguard.region.setpriority.<id> or worldguard.region.setpriority.own.<id> or worldguard.region.setpriority.member.<id>
    sure: false
  /region teleport|tp <id>:
    needs: worldguard.region.teleport.<id> or worldguard.region.teleport.own.<id> or worldguard.region.teleport.member.<id>
    sure: false
  /region flag|f <id> <flag> <value>:
    needs:
      - worldguard.region.flag.regions.<id> or worldguard.region.flag.regions.own.<id> or worldguard.region.flag.regions.member.<id>
      - node: >-
          worldguard.region.flag.flags.<flag>.<value>.<id> or worldguard.region.flag.flags.<flag>.<value>.own.<id>
          or worldguard.region.flag.flags.<flag>.<value>.member.<id>
        for: that flag
    sure: false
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
names-groups:
  - {key: regions.max-region-count-per-player, in: keys}
nodes:
  worldguard.region.unlimited: Claim any number of regions, of any size
