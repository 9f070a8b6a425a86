format: 1
plugin: FancyNpcs
checked: FancyInnovations/FancyPlugins at 2da46d9, version 2.11; FancyMcPlugins/FancyNpcs at 33a9ff3, version 2.0.11
versions:
  "2":
    commands:
      /fancynpcs: fancynpcs.admin
      /npc: fancynpcs.npc
      /npc <word>: [fancynpcs.npc.<word> or fancynpcs.npc.*, fancynpcs.npc]
  "2.1":
    commands:
      /fancynpcs <word:feature_flags|reload|save|version>: fancynpcs.command.fancynpcs.<word>
      /npcconvert citizens: fancynpcs.command.npcconvert.citizens
      /npc help: fancynpcs.command.npc
      /npc <word:center|collidable|copy|create|displayname|fix|glowing|info|interaction_cooldown|list|move_here|move_to|nearby>:
        fancynpcs.command.npc.<word>
      /npc <word:remove|rotate|scale|show_in_tab|skin|teleport|turn_to_player|turn_to_player_distance|type|visibility|visibility_distance>:
        fancynpcs.command.npc.<word>
      /npc attribute <npc> <word:set|list>: fancynpcs.command.npc.attribute.<word>
      /npc equipment <npc> <word:set|clear|list>: fancynpcs.command.npc.equipment.<word>
      /npc action <npc> <trigger> <word:remove|clear|list>: fancynpcs.command.npc.action.<word>
      /npc action <npc> <trigger> move_up: fancynpcs.command.npc.action.moveup
      /npc action <npc> <trigger> move_down: fancynpcs.command.npc.action.movedown
      /npc action <npc> <trigger> add <type>:
        - fancynpcs.command.npc.action.add
        - &type
          node: fancynpcs.command.npc.action.add.<type> or fancynpcs.command.npc.action.add.*
          for: that action, from version 2.8
          sometimes: true
      /npc action <npc> <trigger> add_before <index> <type>: [fancynpcs.command.npc.action.addbefore, *type]
      /npc action <npc> <trigger> add_after <index> <type>: [fancynpcs.command.npc.action.addafter, *type]
      /npc action <npc> <trigger> set <index> <type>: [fancynpcs.command.npc.action.set, *type]
