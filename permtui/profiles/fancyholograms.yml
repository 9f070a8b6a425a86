format: 1
plugin: FancyHolograms
checked: FancyInnovations/FancyPlugins at 2da46d9, version 2.11; FancyMcPlugins/FancyHolograms at 4c701a3, versions 2.3.3 and 2.4.1
commands:
  /fancyholograms: fancyholograms.admin
  /hologram: fancyholograms.admin
aliases:
  /hologram: [/holograms, /holo, /fholo]
versions:
  "2": {}
  "2.4.1":
    commands:
      /hologram help: fancyholograms.admin
      /hologram <word:copy|create|info|list|nearby|remove|teleport>: [fancyholograms.hologram.<word>, fancyholograms.admin]
      /hologram edit <name>: fancyholograms.admin
      /hologram edit <name> <word:background|billboard|block|center|item|scale|translate|visibility>:
        [fancyholograms.hologram.edit.<word>, fancyholograms.admin]
      /hologram edit <name> setline: [fancyholograms.hologram.line.set, fancyholograms.admin]
      /hologram edit <name> addline: [fancyholograms.hologram.edit.line.add, fancyholograms.hologram.line.set, fancyholograms.admin]
      /hologram edit <name> removeline: [fancyholograms.hologram.edit.line.remove, fancyholograms.hologram.line.set, fancyholograms.admin]
      /hologram edit <name> insertafter: [fancyholograms.hologram.edit.insert_after, fancyholograms.admin]
      /hologram edit <name> insertbefore: [fancyholograms.hologram.edit.insert_before, fancyholograms.admin]
      /hologram edit <name> movehere|position: [fancyholograms.hologram.edit.move_here, fancyholograms.admin]
      /hologram edit <name> moveto: [fancyholograms.hologram.edit.move_to, fancyholograms.hologram.edit.move_here, fancyholograms.admin]
      /hologram edit <name> rotate: [fancyholograms.hologram.edit.rotate, fancyholograms.hologram.edit.move_here, fancyholograms.admin]
      /hologram edit <name> rotatepitch:
        [fancyholograms.hologram.edit.rotate_pitch, fancyholograms.hologram.edit.move_here, fancyholograms.admin]
      /hologram edit <name> linkwithnpc: [fancyholograms.hologram.link, fancyholograms.admin]
      /hologram edit <name> unlinkwithnpc: [fancyholograms.hologram.unlink, fancyholograms.admin]
      /hologram edit <name> seethrough: [fancyholograms.hologram.edit.see_trough, fancyholograms.admin]  # the plugin's spelling
      /hologram edit <name> shadowradius: [fancyholograms.hologram.edit.shadow_radius, fancyholograms.admin]
      /hologram edit <name> shadowstrength: [fancyholograms.hologram.edit.shadow_strength, fancyholograms.admin]
      /hologram edit <name> textalignment: [fancyholograms.hologram.edit.text_alignment, fancyholograms.admin]
      /hologram edit <name> textshadow: [fancyholograms.hologram.edit.text_shadow, fancyholograms.admin]
      /hologram edit <name> updatetextinterval: [fancyholograms.hologram.edit.text_interval, fancyholograms.admin]
      /hologram edit <name> visibilitydistance: [fancyholograms.hologram.edit.visibility_distance, fancyholograms.admin]
