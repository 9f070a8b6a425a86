format: 1
plugin: FancyHolograms
checked: FancyInnovations/FancyPlugins at 2da46d9, 2.11 and 3.0; FancyMcPlugins/FancyHolograms at 4c701a3, 2.3.3 and 2.4.1
aliases:
  /hologram: [/holograms, /holo, /fholo]
versions:
  "2":
    commands:
      /fancyholograms: {needs: fancyholograms.admin, if: &on {key: register_commands, default: true}}
      /hologram: {needs: fancyholograms.admin, if: *on}
  "2.4.1":
    commands:
      /fancyholograms: {needs: fancyholograms.admin, if: *on}
      /hologram: {needs: fancyholograms.admin, if: *on}
      /hologram help: {needs: fancyholograms.admin, if: *on}
      /hologram <word:copy|create|info|list|nearby|remove|teleport>:
        {needs: [fancyholograms.hologram.<word>, fancyholograms.admin], if: *on}
      /hologram edit <name>: {needs: fancyholograms.admin, if: *on}
      /hologram edit <name> brightness: {needs: fancyholograms.admin, if: *on}
      /hologram edit <name> <word:background|billboard|block|center|item|scale|translate|visibility>:
        {needs: [fancyholograms.hologram.edit.<word>, fancyholograms.admin], if: *on}
      /hologram edit <name> setline: {needs: [fancyholograms.hologram.line.set, fancyholograms.admin], if: *on}
      /hologram edit <name> addline:
        {needs: [fancyholograms.hologram.edit.line.add, fancyholograms.hologram.line.set, fancyholograms.admin], if: *on}
      /hologram edit <name> removeline:
        {needs: [fancyholograms.hologram.edit.line.remove, fancyholograms.hologram.line.set, fancyholograms.admin], if: *on}
      /hologram edit <name> insertafter: {needs: [fancyholograms.hologram.edit.insert_after, fancyholograms.admin], if: *on}
      /hologram edit <name> insertbefore: {needs: [fancyholograms.hologram.edit.insert_before, fancyholograms.admin], if: *on}
      /hologram edit <name> movehere|position: {needs: [fancyholograms.hologram.edit.move_here, fancyholograms.admin], if: *on}
      /hologram edit <name> moveto:
        {needs: [fancyholograms.hologram.edit.move_to, fancyholograms.hologram.edit.move_here, fancyholograms.admin], if: *on}
      /hologram edit <name> rotate:
        {needs: [fancyholograms.hologram.edit.rotate, fancyholograms.hologram.edit.move_here, fancyholograms.admin], if: *on}
      /hologram edit <name> rotatepitch:
        {needs: [fancyholograms.hologram.edit.rotate_pitch, fancyholograms.hologram.edit.move_here, fancyholograms.admin], if: *on}
      /hologram edit <name> linkwithnpc: {needs: [fancyholograms.hologram.link, fancyholograms.admin], if: *on}
      /hologram edit <name> unlinkwithnpc: {needs: [fancyholograms.hologram.unlink, fancyholograms.admin], if: *on}
      /hologram edit <name> seethrough:
        {needs: [fancyholograms.hologram.edit.see_trough, fancyholograms.admin], if: *on}  # the plugin's spelling
      /hologram edit <name> shadowradius: {needs: [fancyholograms.hologram.edit.shadow_radius, fancyholograms.admin], if: *on}
      /hologram edit <name> shadowstrength: {needs: [fancyholograms.hologram.edit.shadow_strength, fancyholograms.admin], if: *on}
      /hologram edit <name> textalignment: {needs: [fancyholograms.hologram.edit.text_alignment, fancyholograms.admin], if: *on}
      /hologram edit <name> textshadow: {needs: [fancyholograms.hologram.edit.text_shadow, fancyholograms.admin], if: *on}
      /hologram edit <name> updatetextinterval: {needs: [fancyholograms.hologram.edit.text_interval, fancyholograms.admin], if: *on}
      /hologram edit <name> visibilitydistance: {needs: [fancyholograms.hologram.edit.visibility_distance, fancyholograms.admin], if: *on}
  "3":  # Its subcommands are moving to nodes below fancyholograms.commands.
    commands:
      /fancyholograms: &new {needs: fancyholograms.admin, if: {key: settings.register_commands, default: true}, sure: false}
      /hologram: *new
