format: 1
plugin: SuperbVote
checked: astei/SuperbVote at 9ab3dad, version 0.5.5
commands:
  /vote: {needs: [], if: {key: vote-command.enabled, default: true}}
  /votestreak|vstreak: {needs: [], if: streaks.command.enabled}
  /superbvote: []
  /superbvote votes: []
  /superbvote votes <player>: superbvote.votes.others or superbvote.admin
  /superbvote top: superbvote.top or superbvote.admin
  /superbvote clear|fakevote|migrate|reallyclear|reload: superbvote.admin
aliases:
  /superbvote: [/sv]
