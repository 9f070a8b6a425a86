format: 1
plugin: SimpleClans
checked: RoinujNosde/SimpleClans at 0406c61, version 2.19
packages: {net.sacredlabyrinth.phaed.simpleclans: {}}
commands:
  /clan: []
  /clan help: []
  /clan <word:alliances|leaderboard|list|locale|rivalries>: simpleclans.anyone.<word>
  /clan <word:bank|bb|coords|home|kills|lookup|profile|resign|roster|stats|vitals>: simpleclans.member.<word>
  /clan <word:lookup|profile|roster> <name>: simpleclans.anyone.<word>
  /clan <word:ally|create|demote|description|disband|invite|kick|modtag|promote|rename|rival|setbanner|verify|war>: simpleclans.leader.<word>
  /clan list balance: simpleclans.anyone.list.balance
  /clan ff: simpleclans.member.ff
  /clan clanff: simpleclans.leader.ff
  /clan trust|untrust: simpleclans.leader.settrust
  /clan home set|clear: simpleclans.leader.home-set
  /clan regroup <word:home|me>: simpleclans.leader.regroup.<word>
  /clan bb add: simpleclans.member.bb-add
  /clan bb clear: simpleclans.leader.bb-clear
  /clan fee check: simpleclans.member.fee-check
  /clan fee set: simpleclans.leader.fee
  /clan discord create: simpleclans.leader.discord.create
  /clan resetkdr: simpleclans.vip.resetkdr
  /clan mostkilled: simpleclans.mod.mostkilled
  /clan rank <word:assign|create|delete|list|removedefault|setdefault|setdisplayname|unassign>: simpleclans.leader.rank.<word>
  /clan rank permissions <word:add|remove>: simpleclans.leader.rank.permissions.<word>
  /clan toggle <word:bb|tag>: simpleclans.member.<word>-toggle
  /clan toggle <word:deposit|withdraw>: simpleclans.leader.<word>-toggle
  /clan toggle fee: simpleclans.leader.fee
  /clan toggle invite: simpleclans.anyone.invite-toggle
  /clan land <verb:allow|block> <word:all|break|container|damage|interact|interact_entity|place>:
    needs: [simpleclans.member.land.<verb>.<word>, simpleclans.member.land]
  /clan mod <word:ban|disband|globalff|kick|locale|modtag|place|rename|verify>: simpleclans.mod.<word>
  /clan mod unban: simpleclans.mod.ban
  /clan mod home set: simpleclans.mod.home
  /clan mod home tp: simpleclans.mod.hometp
  /clan mod bb display: simpleclans.mod.bb
  /clan mod bb <word:add|clear>: simpleclans.mod.bb-<word>
  /clan admin <word:demote|permanent|promote|purge|reload|resetkdr>: simpleclans.admin.<word>
  /clan admin bank <word:give|set|status|take>: simpleclans.admin.bank.<word>
  /ally: simpleclans.member.ally
  /.: simpleclans.member.chat
  /accept: []
  /deny: []
  /more: []
renames:
  /clan: {key: commands.clan}
  /ally: {key: commands.ally}
  /.: {key: commands.clan_chat}
  /accept: {key: commands.accept}
  /deny: {key: commands.deny}
  /more: {key: commands.more}
