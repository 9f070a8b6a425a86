format: 1
plugin: RedProtect
checked: FabioZumbi12/RedProtect at 23ebd8c, version 8.1.3
# The short forms are those of its English language file.
commands:
  /rp: []
  /rp addadmin|aa: redprotect.command.addadmin or redprotect.command.admin.addadmin or redprotect.command.admin
  /rp addblock|ab: redprotect.command.addblock or redprotect.command.admin.addblock or redprotect.command.admin
  /rp addleader|al: redprotect.command.addleader or redprotect.command.admin.addleader or redprotect.command.admin
  /rp addmember|am: redprotect.command.addmember or redprotect.command.admin.addmember or redprotect.command.admin
  /rp blocklimit|blimit: redprotect.command.blocklimit or redprotect.command.admin.blocklimit or redprotect.command.admin
  /rp blocklimit|blimit <name>: {needs: redprotect.command.admin.blocklimit or redprotect.command.admin, sure: false}
  /rp border|b: redprotect.command.border or redprotect.command.admin.border or redprotect.command.admin
  /rp can-purge|cp: redprotect.command.can-purge or redprotect.command.admin.can-purge or redprotect.command.admin
  /rp claim|cla: redprotect.command.claim or redprotect.command.admin.claim or redprotect.command.admin
  /rp claimlimit|cl: redprotect.command.claimlimit or redprotect.command.admin.claimlimit or redprotect.command.admin
  /rp copyflag|cf: redprotect.command.copyflag or redprotect.command.admin.copyflag or redprotect.command.admin
  /rp createportal|newportal: redprotect.command.createportal or redprotect.command.admin.createportal or redprotect.command.admin
  /rp define|def: redprotect.command.define or redprotect.command.admin.define or redprotect.command.admin
  /rp delblock|db: redprotect.command.delblock or redprotect.command.admin.delblock or redprotect.command.admin
  /rp delete|del: redprotect.command.delete or redprotect.command.admin.delete or redprotect.command.admin
  /rp deltp|dtp: redprotect.command.deltp or redprotect.command.admin.deltp or redprotect.command.admin
  /rp expand-vert|ev: redprotect.command.expand-vert or redprotect.command.admin.expand-vert or redprotect.command.admin
  /rp flag|fl: redprotect.command.flag or redprotect.command.admin.flag or redprotect.command.admin
  /rp flag|fl <flag> <value>:
    needs:
      - redprotect.command.flag or redprotect.command.admin.flag or redprotect.command.admin
      - {node: redprotect.flag.<flag> or redprotect.flag.admin.<flag> or redprotect.command.admin, for: that flag}
  /rp flag|fl info: redprotect.command.flag or redprotect.command.admin.flag or redprotect.command.admin
  /rp help|?: redprotect.command.help or redprotect.command.admin.help or redprotect.command.admin
  /rp info|i: redprotect.command.info or redprotect.command.admin.info or redprotect.command.admin
  /rp info|i <name>: {needs: redprotect.command.admin.info or redprotect.command.admin, sure: false}
  /rp kick|k: redprotect.command.kick or redprotect.command.admin.kick or redprotect.command.admin
  /rp kill|kil: redprotect.command.kill or redprotect.command.admin.kill or redprotect.command.admin
  /rp laccept|lyes: redprotect.command.laccept or redprotect.command.admin.laccept or redprotect.command.admin
  /rp ldeny|lno: redprotect.command.ldeny or redprotect.command.admin.ldeny or redprotect.command.admin
  /rp list|l: redprotect.command.list or redprotect.command.admin.list or redprotect.command.admin
  /rp list|l <number>: redprotect.command.list or redprotect.command.admin.list or redprotect.command.admin
  /rp list|l <name>: {needs: redprotect.command.admin.list or redprotect.command.admin, sure: false}
  /rp near|nr: redprotect.command.near or redprotect.command.admin.near or redprotect.command.admin
  /rp pos1|p1: redprotect.command.pos1 or redprotect.command.admin.pos1 or redprotect.command.admin
  /rp pos2|p2: redprotect.command.pos2 or redprotect.command.admin.pos2 or redprotect.command.admin
  /rp priority|prior: redprotect.command.priority or redprotect.command.admin.priority or redprotect.command.admin
  /rp purge-limit|pl: redprotect.command.purge-limit or redprotect.command.admin.purge-limit or redprotect.command.admin
  /rp redefine|rdef: redprotect.command.redefine or redprotect.command.admin.redefine or redprotect.command.admin
  /rp regen: redprotect.command.regen or redprotect.command.admin.regen or redprotect.command.admin
  /rp regenall|regall: redprotect.command.regenall or redprotect.command.admin.regenall or redprotect.command.admin
  /rp removeadmin|ra: redprotect.command.removeadmin or redprotect.command.admin.removeadmin or redprotect.command.admin
  /rp removeall|remall: redprotect.command.removeall or redprotect.command.admin.removeall or redprotect.command.admin
  /rp removeleader|rl: redprotect.command.removeleader or redprotect.command.admin.removeleader or redprotect.command.admin
  /rp removemember|rm: redprotect.command.removemember or redprotect.command.admin.removemember or redprotect.command.admin
  /rp rename|rn: redprotect.command.rename or redprotect.command.admin.rename or redprotect.command.admin
  /rp select-we|swe: redprotect.command.select-we or redprotect.command.admin.select-we or redprotect.command.admin
  /rp setblock|sb: redprotect.command.setblock or redprotect.command.admin.setblock or redprotect.command.admin
  /rp setmaxy|maxy: redprotect.command.setmaxy or redprotect.command.admin.setmaxy or redprotect.command.admin
  /rp setminy|miny: redprotect.command.setminy or redprotect.command.admin.setminy or redprotect.command.admin
  /rp settp|stp: redprotect.command.settp or redprotect.command.admin.settp or redprotect.command.admin
  /rp start|go: redprotect.command.start or redprotect.command.admin.start or redprotect.command.admin
  /rp teleport|tp: redprotect.command.teleport or redprotect.command.admin.teleport or redprotect.command.admin
  /rp tutorial|tut: redprotect.command.tutorial or redprotect.command.admin.tutorial or redprotect.command.admin
  /rp value|v: redprotect.command.value or redprotect.command.admin.value or redprotect.command.admin
  /rp wand|w: redprotect.command.wand or redprotect.command.admin.wand or redprotect.command.admin
  /rp welcome|wel: redprotect.command.welcome or redprotect.command.admin.welcome or redprotect.command.admin
aliases:
  /rp: [/redprotect]
