format: 1
plugin: MythicDungeons
checked: the jar of version 1.2.1
versions:
  "1":
    commands:
      /md: []
      /md help|leave|lives: []
      /md create|delete|dxlimport|import|join|kick|reload|status: dungeons.admin
      /md <word:cleansigns|setcooldown|stuck>: dungeons.<word>
      /md banitem|dungeonitem|save|setlobby|setspawn|unbanitem: dungeons.edit
      /md setexit: dungeons.edit or dungeons.edit.*
      /md edit|addkey|removekey: dungeons.edit or dungeons.edit.*
      /md edit|addkey|removekey <dungeon>: [dungeons.edit.<dungeon>, dungeons.edit or dungeons.edit.*]
      /md functiontool: dungeons.functioneditor
      /md loot: dungeons.loottables
      /md play <dungeon>: dungeons.play
      /md play <dungeon> <player>: dungeons.play.send
      /leave: []
      /notready: []
      /ready: []
      /recruit: dungeons.party.recruit
      /rewards: []
      /stuck: dungeons.stuck
    aliases:
      /md: [/dungeon]
  "2": {}
