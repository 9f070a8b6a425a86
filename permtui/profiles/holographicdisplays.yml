format: 1
plugin: HolographicDisplays
checked: filoghost/HolographicDisplays at 6f343c5, versions 2.4.9 and 3.0
commands:
  /holograms: []
aliases:
  /holograms: [/hd, /holo, /hologram]
versions:
  "2":
    commands:
      /holograms <word:addline|align|copy|create|debug|edit|help|insertline|list|movehere|near|reload|removeline|setline>: holograms.<word>
      /holograms delete|remove: holograms.delete
      /holograms info|details: holograms.info
      /holograms readimage|image: holograms.readimage
      /holograms readtext|readlines: holograms.readtext
      /holograms teleport|tp: holograms.teleport
  "3":
    commands:
      /holograms <word:addline|align|copy|create|debug|edit|help|insertline|list|movehere|near|reload|removeline|setline>:
        holographicdisplays.command.<word>
      /holograms delete|remove: holographicdisplays.command.delete
      /holograms info|details: holographicdisplays.command.info
      /holograms readimage|image: holographicdisplays.command.readimage
      /holograms readtext|readlines: holographicdisplays.command.readtext
      /holograms teleport|tp: holographicdisplays.command.teleport
