format: 1
plugin: FancyNpcs
checked: FancyInnovations/FancyPlugins at 2da46d9, version 2.11; FancyMcPlugins/FancyNpcs at 33a9ff3, version 2.0.11
versions:
  "2":
    commands:
      /fancynpcs: {needs: fancynpcs.admin, if: &on {key: register_commands, default: true}}
      /npc: {needs: fancynpcs.npc, if: *on}
      /npc <word>: {needs: [fancynpcs.npc.<word> or fancynpcs.npc.*, fancynpcs.npc], if: *on}
  "2.1":
    commands:
      /fancynpcs <word:feature_flags|reload|save|version>: {needs: fancynpcs.command.fancynpcs.<word>, if: *on}
      /fancynpcs skin_system <word>: {needs: fancynpcs.command.fancynpcs.skin_system.<word>, if: *on}
      /npcconvert citizens: {needs: fancynpcs.command.npcconvert.citizens, if: *on}
      /npc help: {needs: fancynpcs.command.npc, if: *on}
      /npc <word:center|collidable|copy|create|displayname|fix|glowing|info|interaction_cooldown|list|move_here|move_to|nearby>:
        {needs: fancynpcs.command.npc.<word>, if: *on}
      /npc <word:remove|rotate|scale|show_in_tab|skin|teleport|turn_to_player|turn_to_player_distance|type|visibility|visibility_distance>:
        {needs: fancynpcs.command.npc.<word>, if: *on}
      /npc attribute <npc> <word:set|list>: {needs: fancynpcs.command.npc.attribute.<word>, if: *on}
      /npc equipment <npc> <word:set|clear|list>: {needs: fancynpcs.command.npc.equipment.<word>, if: *on}
      /npc action <npc> <trigger> <word:remove|clear|cooldown|list>: {needs: fancynpcs.command.npc.action.<word>, if: *on}
      /npc action <npc> <trigger> move_up: {needs: fancynpcs.command.npc.action.moveup, if: *on}
      /npc action <npc> <trigger> move_down: {needs: fancynpcs.command.npc.action.movedown, if: *on}
      /npc action <npc> <trigger> add <type>:
        if: *on
        needs:
          - fancynpcs.command.npc.action.add
          - &type
            node: fancynpcs.command.npc.action.add.<type> or fancynpcs.command.npc.action.add.*
            for: that action, from version 2.8
            sometimes: true
      /npc action <npc> <trigger> add_before <index> <type>: {needs: [fancynpcs.command.npc.action.addbefore, *type], if: *on}
      /npc action <npc> <trigger> add_after <index> <type>: {needs: [fancynpcs.command.npc.action.addafter, *type], if: *on}
      /npc action <npc> <trigger> set <index> <type>: {needs: [fancynpcs.command.npc.action.set, *type], if: *on}
