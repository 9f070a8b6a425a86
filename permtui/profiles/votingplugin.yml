format: 1
plugin: VotingPlugin
checked: BenCodez/VotingPlugin at 8596eb1, version 7.1.2, and the jar of 6.9.2
commands:
  /vote: votingplugin.commands.vote
  /vote help|?: votingplugin.commands.vote.help
  /vote list|all: votingplugin.commands.vote.list
  /vote <word:lastmonthtop|party|shop|today|togglebroadcast|top|url>: votingplugin.commands.vote.<word>
  /vote <word:best|gui|last|next|points|streak|total>: votingplugin.commands.vote.<word>
  /vote <word:best|gui|last|next|points|streak|total> <player>: votingplugin.commands.vote.<word>.other or votingplugin.mod
  /vote givepoints: votingplugin.commands.vote.givepoints
  /vote total all: votingplugin.commands.vote.total.all
  /vote url <site>: votingplugin.commands.vote.url.votesite
  /adminvote: votingplugin.commands.adminvote or votingplugin.admin
  /adminvote <word:backgroundupdate|clearofflinevotes|gui|help|perms|placeholders|playername|reload|resetpoints>:
    [votingplugin.commands.adminvote.<word> or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote <word:servicesites|sites|test|testreward|updatecheck|uuid|version|vote|voteexact>:
    [votingplugin.commands.adminvote.<word> or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote reloadall:
    [votingplugin.commands.adminvote.reload or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote status:
    [votingplugin.commands.adminvote.servicesites or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote permsplayer:
    [votingplugin.commands.adminvote.perms.other or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote placeholders <player>:
    [votingplugin.commands.adminvote.placeholders.players or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote sites <site>:
    [votingplugin.commands.adminvote.sites.site or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote cleartotal:
    [votingplugin.commands.adminvote.cleartotal.all or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote user <name> <word:addpoints|cleartotal|removepoints|setpoints>:
    [votingplugin.commands.adminvote.<word> or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote user <name> forcevote:
    [votingplugin.commands.adminvote.vote or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote votesite <site> create|setenabled|setpriority|setservicesite|setvotedelay|setvoteurl:
    [votingplugin.commands.adminvote.votesite.edit or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
  /adminvote voteparty force:
    [votingplugin.commands.adminvote.voteparty.force or votingplugin.admin, votingplugin.commands.adminvote or votingplugin.admin]
aliases:
  /adminvote: [/av]
  /vote best: [/votebest, /vbest]
  /vote gui: [/votegui, /vgui]
  /vote help: [/votehelp, /vhelp]
  /vote last: [/votelast, /vlast]
  /vote list: [/votelist, /vlist]
  /vote next: [/votenext, /vnext]
  /vote party: [/voteparty, /vparty]
  /vote points: [/votepoints, /vpoints]
  /vote shop: [/voteshop, /vshop]
  /vote streak: [/votestreak, /vstreak]
  /vote today: [/votetoday, /vtoday]
  /vote top: [/votetop, /vtop]
  /vote total: [/votetotal, /vtotal]
  /vote url: [/voteurl, /vurl]
switches:
  - nodes: [votingplugin.commands.vote, votingplugin.commands.vote.*]
    file: Config.yml
    key: GiveDefaultPermission
    default: true
    when-off: the players' commands are only for operators and those who hold their nodes or votingplugin.player
defaults:  # the children that it adds to votingplugin.player
  votingplugin.player: true
  votingplugin.commands.vote: true
  votingplugin.commands.vote.best: true
  votingplugin.commands.vote.gui: true
  votingplugin.commands.vote.help: true
  votingplugin.commands.vote.last: true
  votingplugin.commands.vote.lastmonthtop: true
  votingplugin.commands.vote.list: true
  votingplugin.commands.vote.next: true
  votingplugin.commands.vote.party: true
  votingplugin.commands.vote.points: true
  votingplugin.commands.vote.shop: true
  votingplugin.commands.vote.streak: true
  votingplugin.commands.vote.today: true
  votingplugin.commands.vote.togglebroadcast: true
  votingplugin.commands.vote.top: true
  votingplugin.commands.vote.total: true
  votingplugin.commands.vote.total.all: true
  votingplugin.commands.vote.url: true
