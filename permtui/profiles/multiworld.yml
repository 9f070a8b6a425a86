format: 1
plugin: MultiWorld
checked: Dev7ex/MultiWorld at 66f03a6, version 1.7.7, and the jar of an unrelated plugin of this name, version 5.2.8
aliases:
  /mw: [/multiworld]
packages:
  com.dev7ex.multiworld:
    commands:
      /mw: multiworld.command.world
      /mw help: multiworld.command.world
      /mw <word:back|backup|clone|create|delete|flag|gamerule|import|info|link|list|load|reload|unload|version>:
        needs: [multiworld.command.world.<word>, multiworld.command.world]
      /mw teleport|tp:
        needs:
          - multiworld.command.world.teleport
          - multiworld.command.world
          - {node: multiworld.command.world.teleport.admin, for: "a world whose own node is not held", sometimes: true}
    aliases:
      /mw: [/world]
  multiworld:
    commands:
      /mw: multiworld.command.help
      /mw <word:create|delete|load|unload>: multiworld.command.world.<word>
      /mw help: multiworld.command.help
      /mw goto|g: {needs: multiworld.command.goto, aliases: [/goto]}
      /mw move|move-player: multiworld.command.move
      /mw list|worlds: multiworld.command.list
      /mw info|i|world-info: multiworld.command.info
      /mw spawn|s: multiworld.command.spawn
      /mw setspawn|ss: multiworld.command.setspawn
      /mw setflag|sf: multiworld.command.setflag
      /mw getflag|gf: multiworld.command.getflag
      /mw flags|flaglist|flag-list: multiworld.command.flaglist
      /mw link|link-nether: multiworld.command.link.nether
      /mw link-end: multiworld.command.link.end
      /mw save|store: multiworld.command.save
      /mw reload: multiworld.command.load
      /mw debug|d|version: multiworld.command.debug
