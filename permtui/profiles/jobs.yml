format: 1
plugin: Jobs
checked: Zrips/Jobs at 67e8211, version 5.2
commands:
  /jobs: []
  /jobs help|?: []
  /jobs join <job>: [jobs.command.join, jobs.use, {node: jobs.join.<job>, for: that job}]
  /jobs leave <job>:
    needs: [jobs.command.leave, {node: jobs.command.leave.<job>, for: that job, if: {file: generalConfig.yml, key: Commands.JobsLeave.UsePerPermissionLeave}}]
  /jobs stats <player>: {needs: jobs.command.stats, others: jobs.command.admin.stats}
  /jobs archive <player>: {needs: jobs.command.archive, others: jobs.command.admin.archive}
  /jobs points <player>: {needs: jobs.command.points, others: jobs.command.admin.points}
  /jobs ownedblocks <player>: {needs: jobs.command.ownedblocks, others: jobs.command.admin.ownedblocks}
  /jobs log <player>: {needs: jobs.command.log, others: jobs.command.log.others}
  /jobs <word:area|blockinfo|bonus|boost|bp|browse|clearownership|convert|deluser|demote>: jobs.command.<word>
  /jobs <word:edititembonus|editjobs|editpoints|editquests|employ|entitylist|exp|explored|fire>: jobs.command.<word>
  /jobs <word:fireall|give|glog|gqtop|grantxp|gtop|howmuch|info|itembonus|iteminfo|leaveall>: jobs.command.<word>
  /jobs <word:level|limit|placeholders|playerinfo|promote|quests|recalculatepermissions|reload>: jobs.command.<word>
  /jobs <word:removexp|resetexploreregion|resetlimit|resetquest|resetquesttotal|schedule|shop>: jobs.command.<word>
  /jobs <word:signupdate|skipquest|toggle|top|transfer|version>: jobs.command.<word>
limits:
  jobs: {nodes: jobs.max.<number>, otherwise: {file: generalConfig.yml, key: max-jobs, default: 3}, spent-by: jobs.command.join}
defaults:
  jobs.join.<job>: true
  jobs.world.<world>: true
