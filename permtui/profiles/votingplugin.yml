format: 1
plugin: VotingPlugin
checked: BenCodez/VotingPlugin at 8596eb1, version 7.1.2, and the jar of 6.9.2
commands:
  /vote: votingplugin.commands.vote
  /vote help|?: votingplugin.commands.vote.help
  /vote list|all: votingplugin.commands.vote.list
  /vote <word:lastmonthtop|party|shop|today|togglebroadcast|top|url>: votingplugin.commands.vote.<word>
  /vote <word:best|gui|last|next|points|streak|total>: votingplugin.commands.vote.<word>
  /vote <word:best|gui|last|next|points|streak|total> <player>: votingplugin.commands.vote.<word>.other
  /vote givepoints: votingplugin.commands.vote.givepoints
  /vote top <number>: votingplugin.commands.vote.top
  /vote total all: votingplugin.commands.vote.total.all
  /vote url <site>: votingplugin.commands.vote.url.votesite
  /adminvote: &admin votingplugin.commands.adminvote
  /adminvote <word:backgroundupdate|clearofflinevotes|gui|help|perms|placeholders|playername|reload|resetpoints>:
    [votingplugin.commands.adminvote.<word>, *admin]
  /adminvote <word:servicesites|sites|test|testreward|updatecheck|uuid|version|vote|voteexact>:
    [votingplugin.commands.adminvote.<word>, *admin]
  /adminvote reloadall: [votingplugin.commands.adminvote.reload, *admin]
  /adminvote status: [votingplugin.commands.adminvote.servicesites, *admin]
  /adminvote permsplayer: [votingplugin.commands.adminvote.perms.other, *admin]
  /adminvote placeholders <player>: [votingplugin.commands.adminvote.placeholders.players, *admin]
  /adminvote sites <site>: [votingplugin.commands.adminvote.sites.site, *admin]
  /adminvote cleartotal: [votingplugin.commands.adminvote.cleartotal.all, *admin]
  /adminvote user <name> <word:addpoints|cleartotal|removepoints|setpoints>: [votingplugin.commands.adminvote.<word>, *admin]
  /adminvote user <name> forcevote: [votingplugin.commands.adminvote.vote, *admin]
  /adminvote votesite <site> create|setenabled|setpriority|setservicesite|setvotedelay|setvoteurl:
    [votingplugin.commands.adminvote.votesite.edit, *admin]
  /adminvote voteparty force: [votingplugin.commands.adminvote.voteparty.force, *admin]
  /adminvotereload|avreload: votingplugin.commands.adminvote.reload
  /adminvotegui|avgui: votingplugin.commands.adminvote.gui
  /adminvotevote|avvote|fakevote: votingplugin.commands.adminvote.vote
aliases:
  /adminvote: [/av]
  /vote best: [/votebest, /vbest]
  /vote gui: [/votegui, /vgui]
  /vote help: [/votehelp, /vhelp]
  /vote last: [/votelast, /vlast]
  /vote list: [/votelist, /vlist, /voteall, /vall]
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
defaults:
  votingplugin.player: true
children:
  votingplugin.player: [
    votingplugin.commands.vote, votingplugin.commands.vote.best, votingplugin.commands.vote.gui, votingplugin.commands.vote.help,
    votingplugin.commands.vote.last, votingplugin.commands.vote.lastmonthtop, votingplugin.commands.vote.list,
    votingplugin.commands.vote.next, votingplugin.commands.vote.party, votingplugin.commands.vote.points, votingplugin.commands.vote.shop,
    votingplugin.commands.vote.streak, votingplugin.commands.vote.today, votingplugin.commands.vote.togglebroadcast,
    votingplugin.commands.vote.top, votingplugin.commands.vote.total, votingplugin.commands.vote.total.all, votingplugin.commands.vote.url,
  ]
  votingplugin.mod: [
    votingplugin.commands.vote.best.other, votingplugin.commands.vote.gui.other, votingplugin.commands.vote.last.other,
    votingplugin.commands.vote.next.other, votingplugin.commands.vote.points.other, votingplugin.commands.vote.streak.other,
    votingplugin.commands.vote.total.other,
  ]
  votingplugin.admin: [
    votingplugin.commands.adminvote, votingplugin.commands.adminvote.addpoints, votingplugin.commands.adminvote.backgroundupdate,
    votingplugin.commands.adminvote.clearofflinevotes, votingplugin.commands.adminvote.cleartotal,
    votingplugin.commands.adminvote.cleartotal.all, votingplugin.commands.adminvote.gui, votingplugin.commands.adminvote.help,
    votingplugin.commands.adminvote.perms, votingplugin.commands.adminvote.perms.other, votingplugin.commands.adminvote.placeholders,
    votingplugin.commands.adminvote.placeholders.players, votingplugin.commands.adminvote.playername,
    votingplugin.commands.adminvote.reload, votingplugin.commands.adminvote.removepoints, votingplugin.commands.adminvote.resetpoints,
    votingplugin.commands.adminvote.servicesites, votingplugin.commands.adminvote.setpoints, votingplugin.commands.adminvote.sites,
    votingplugin.commands.adminvote.sites.site, votingplugin.commands.adminvote.test, votingplugin.commands.adminvote.testreward,
    votingplugin.commands.adminvote.updatecheck, votingplugin.commands.adminvote.uuid, votingplugin.commands.adminvote.version,
    votingplugin.commands.adminvote.vote, votingplugin.commands.adminvote.voteexact, votingplugin.commands.adminvote.voteparty.force,
    votingplugin.commands.adminvote.votesite.edit,
  ]
