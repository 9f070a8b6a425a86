format: 1
plugin: squaremap
checked: jpenilla/squaremap at ad21b0c, version 1.3.15
commands:
  /squaremap <word:cancelrender|fullrender|help|hide|link|pauserender|progresslogging|radiusrender|reload|resetmap|show>:
    squaremap.command.<word>
  /squaremap <word:hide|show> <player>: squaremap.command.<word>.others
  /squaremap confirm: []
aliases:
  /squaremap: {key: settings.commands.main-command-aliases, default: map}
