format: 1
plugin: DecentHolograms
checked: DecentSoftware-eu/DecentHolograms at e08faf9, versions 2.8.3 to 2.10
aliases:
  /decentholograms: [/dh, /holo, /hologram, /holograms]
versions:
  "2":
    commands:
      /decentholograms: dh.default
      /decentholograms page|pages|p switch|go|view: dh.default
      /decentholograms <word>: [dh.admin, dh.default]
  "2.8.7":
    commands:
      /decentholograms: dh.command.decentholograms or dh.default or dh.admin
      /decentholograms <word:convert|list|reload>: dh.command.<word> or dh.admin
      /decentholograms help|?: dh.command.help or dh.admin
      /decentholograms version|ver|about: dh.command.version or dh.admin
      /decentholograms <word:align|center|info|near>: dh.command.holograms.<word> or dh.admin
      /decentholograms clone|copy: dh.command.holograms.clone or dh.admin
      /decentholograms create|new|c: dh.command.holograms.create or dh.admin
      /decentholograms delete|del|remove|rem: dh.command.holograms.delete or dh.admin
      /decentholograms disable|off: dh.command.holograms.disable or dh.admin
      /decentholograms enable|on: dh.command.holograms.enable or dh.admin
      /decentholograms movehere|mvhr: dh.command.holograms.movehere or dh.admin
      /decentholograms move|mv: dh.command.holograms.move or dh.admin
      /decentholograms teleport|tp|tele: dh.command.holograms.teleport or dh.admin
      /decentholograms holograms|hologram|holo|h: dh.command.holograms or dh.admin
      /decentholograms holograms|hologram|holo|h addflag: [dh.command.holograms.addflag, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h align: [dh.command.holograms.align, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h center: [dh.command.holograms.center, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h clone|copy: [dh.command.holograms.clone, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h create|new|c: [dh.command.holograms.create, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h delete|del|remove|rem: [dh.command.holograms.delete, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h disable|off: [dh.command.holograms.disable, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h downorigin|setdownorigin: [dh.command.holograms.downorigin, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h enable|on: [dh.command.holograms.enable, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h help|?: [dh.command.holograms.help, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h info: [dh.command.holograms.info, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h lines|line|l: [dh.command.holograms.lines, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h move|mv: [dh.command.holograms.move, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h movehere|mvhr: [dh.command.holograms.movehere, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h near: [dh.command.holograms.near, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h removeflag|remflag: [dh.command.holograms.removeflag, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h rename: [dh.command.holograms.rename, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h setdisplayrange|displayrange: [dh.command.holograms.setdisplayrange, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h setfacing|facing|setface|face: [dh.command.holograms.setfacing, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h setpermission|permission|setperm|perm: [dh.command.holograms.setpermission, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h setupdateinterval|updateinterval: [dh.command.holograms.setupdateinterval, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h setupdaterange|updaterange: [dh.command.holograms.setupdaterange, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h teleport|tp|tele: [dh.command.holograms.teleport, dh.command.holograms]
      /decentholograms holograms|hologram|holo|h update: [dh.command.holograms.update, dh.command.holograms]
      /decentholograms lines|line|l: dh.command.lines or dh.admin
      /decentholograms lines|line|l add|append: [dh.command.lines.add, dh.command.lines]
      /decentholograms lines|line|l addflag: [dh.command.lines.addflag, dh.command.lines]
      /decentholograms lines|line|l align: [dh.command.lines.align, dh.command.lines]
      /decentholograms lines|line|l edit|e: [dh.command.lines.edit, dh.command.lines]
      /decentholograms lines|line|l height|setheight: [dh.command.lines.height, dh.command.lines]
      /decentholograms lines|line|l help|?: [dh.command.lines.help, dh.command.lines]
      /decentholograms lines|line|l info: [dh.command.lines.info, dh.command.lines]
      /decentholograms lines|line|l insert: [dh.command.lines.insert, dh.command.lines]
      /decentholograms lines|line|l offsetx|xoffset|offx|xoff: [dh.command.lines.offsetx, dh.command.lines]
      /decentholograms lines|line|l offsetz|zoffset|offz|zoff: [dh.command.lines.offsetz, dh.command.lines]
      /decentholograms lines|line|l remove|rm|rem|del|delete: [dh.command.lines.remove, dh.command.lines]
      /decentholograms lines|line|l removeflag: [dh.command.lines.removeflag, dh.command.lines]
      /decentholograms lines|line|l set: [dh.command.lines.set, dh.command.lines]
      /decentholograms lines|line|l setfacing|facing|setface|face: [dh.command.lines.setfacing, dh.command.lines]
      /decentholograms lines|line|l setpermission|permission|setperm|perm: [dh.command.lines.setpermission, dh.command.lines]
      /decentholograms lines|line|l swap: [dh.command.lines.swap, dh.command.lines]
      /decentholograms pages|page|p: dh.command.pages or dh.admin
      /decentholograms pages|page|p actions: [dh.command.pages.actions, dh.command.pages]
      /decentholograms pages|page|p add|append: [dh.command.pages.add, dh.command.pages]
      /decentholograms pages|page|p addaction: [dh.command.pages.addactions, dh.command.pages]
      /decentholograms pages|page|p clearactions: [dh.command.pages.clearactions, dh.command.pages]
      /decentholograms pages|page|p help|?: [dh.command.pages.help, dh.command.pages]
      /decentholograms pages|page|p insert: [dh.command.pages.insert, dh.command.pages]
      /decentholograms pages|page|p remove|rm|rem|del|delete: [dh.command.pages.remove, dh.command.pages]
      /decentholograms pages|page|p removeaction|remaction: [dh.command.pages.removeaction, dh.command.pages]
      /decentholograms pages|page|p swap: [dh.command.pages.swap, dh.command.pages]
      /decentholograms pages|page|p switch|go|view: [dh.command.pages.switch, dh.command.pages]
      /decentholograms features|feature|f: dh.command.features or dh.admin
      /decentholograms features|feature|f disable|off: [dh.command.features.disable, dh.command.features]
      /decentholograms features|feature|f enable|on: [dh.command.features.enable, dh.command.features]
      /decentholograms features|feature|f help|?: [dh.command.features.help, dh.command.features]
      /decentholograms features|feature|f info: [dh.command.features.info, dh.command.features]
      /decentholograms features|feature|f list: [dh.command.features.list, dh.command.features]
      /decentholograms features|feature|f reload: [dh.command.features.reload, dh.command.features]
      /decentholograms displays|display|d: dh.command.displays or dh.admin
      /decentholograms displays|display|d addline|appendline: [dh.command.displays.text.addline, dh.command.displays]
      /decentholograms displays|display|d attribute: [dh.command.displays.attribute, dh.command.displays]
      /decentholograms displays|display|d center: [dh.command.displays.center, dh.command.displays]
      /decentholograms displays|display|d clone: [dh.command.displays.clone, dh.command.displays]
      /decentholograms displays|display|d create|new|c: [dh.command.displays.create, dh.command.displays]
      /decentholograms displays|display|d delete|del: [dh.command.displays.delete, dh.command.displays]
      /decentholograms displays|display|d disable: [dh.command.displays.disable, dh.command.displays]
      /decentholograms displays|display|d display-range|displayrange: [dh.command.displays.displayrange, dh.command.displays]
      /decentholograms displays|display|d enable: [dh.command.displays.enable, dh.command.displays]
      /decentholograms displays|display|d help|?: [dh.command.displays.help, dh.command.displays]
      /decentholograms displays|display|d insertline: [dh.command.displays.text.insertline, dh.command.displays]
      /decentholograms displays|display|d list: [dh.command.displays.list, dh.command.displays]
      /decentholograms displays|display|d list-attributes|listattributes: [dh.command.displays.listattributes, dh.command.displays]
      /decentholograms displays|display|d move|mv: [dh.command.displays.move, dh.command.displays]
      /decentholograms displays|display|d movehere|mvhr: [dh.command.displays.movehere, dh.command.displays]
      /decentholograms displays|display|d nearby|near: [dh.command.displays.nearby, dh.command.displays]
      /decentholograms displays|display|d removeline|remline: [dh.command.displays.text.removeline, dh.command.displays]
      /decentholograms displays|display|d rename: [dh.command.displays.rename, dh.command.displays]
      /decentholograms displays|display|d reset-attribute|resetattribute: [dh.command.displays.resetattribute, dh.command.displays]
      /decentholograms displays|display|d set-block|setblock|block: [dh.command.displays.setblock, dh.command.displays]
      /decentholograms displays|display|d set-facing|setfacing|facing|face: [dh.command.displays.facing, dh.command.displays]
      /decentholograms displays|display|d set-item|setitem|item: [dh.command.displays.setitem, dh.command.displays]
      /decentholograms displays|display|d setline: [dh.command.displays.text.setline, dh.command.displays]
      /decentholograms displays|display|d swap-lines|swaplines: [dh.command.displays.text.swaplines, dh.command.displays]
      /decentholograms displays|display|d teleport|tp|tele: [dh.command.displays.teleport, dh.command.displays]
      /decentholograms displays|display|d update-interval|updateinterval: [dh.command.displays.updateinterval, dh.command.displays]
