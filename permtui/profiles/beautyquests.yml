format: 1
plugin: BeautyQuests
checked: SkytAsul/BeautyQuests at 9130a4c, version 1.0.5, and the jar of version 0.19.7
commands:
  /quests: beautyquests.command.listplayer
  /quests <word:adminmode|cancel|create|edit|finish|list|pools|remove|resetplayer|resetquest>: beautyquests.command.<word>
  /quests <word:seeplayer|setitem|setstage|version>: beautyquests.command.<word>
  /quests backup|downloadtranslations|migratedatas|reload|save: beautyquests.command.manage
  /quests exiteditor|reopeninventory: {needs: [], sure: false}
  /quests finishall: beautyquests.command.finish
  /quests help: beautyquests.command
  /quests pools resetplayer: beautyquests.command.resetplayer
  /quests pools start: beautyquests.command.pools.start
  /quests resetplayerquest: beautyquests.command.resetplayer
  /quests resetpool: beautyquests.command.resetquest
  /quests scoreboard: beautyquests.command.scoreboard.toggle
  /quests scoreboard hide|removeline|resetall|resetline|setline|show: beautyquests.command.scoreboard
  /quests setfirework: beautyquests.command.setitem
  /quests start: [beautyquests.command.start, {node: beautyquests.command.start.other, for: another player, sometimes: true}]
  /quests startdialog: beautyquests.command.setstage
  /quests testnpc: beautyquests.command.create
aliases:
  /quests: [/quest, /bq, /beautyquests, /bquests]
versions:
  "0.19": {commands: {/quests checkpoint: beautyquests.command}}
  "0.20": {commands: {/quests checkpoint: {needs: beautyquests.command.checkpoint, sure: false}}}
  "1": {commands: {/quests checkpoint: beautyquests.command.checkpoint}}
