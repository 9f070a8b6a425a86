format: 1
plugin: ExecutableItems
checked: the jars of versions 5.9 and 7.26, with Ssomar-Developement/SCore at 3da343a
commands:
  /ei: []
  /ei <word:actionbar|checkevents|clear|console-modification|create|create-from-block|debug|delete>: ei.cmd.<word> or ei.cmds or ei.*
  /ei <word:default_items|download-default-pack|drop|edit|editor|give|giveall|giveallusage>: ei.cmd.<word> or ei.cmds or ei.*
  /ei <word:givefolder|giveslot|giveusage|inspect|modification|projectiles|refresh|refresh-pack>: ei.cmd.<word> or ei.cmds or ei.*
  /ei <word:reload|run-custom-trigger|search|set_owner|show|take|unowned>: ei.cmd.<word> or ei.cmds or ei.*
