format: 1
plugin: SetHomes
checked: Xquiset/SetHomes at 9647d84, version 1.3.1
packages: {com.samleighton.xquiset.sethomes: {}}
commands:
  /home|h: []
  /sethome|sh: []
  /sethome|sh <name>: homes.sethome
  /homes|lh: []
  /homes|lh <who>: homes.gethomes
  /delhome|dh: homes.delhome
  /uhome|uh: homes.uhome
  /home-of|ho: homes.home-of
  /delhome-of|dho: homes.delhome-of
  /uhome-of|uho: homes.uhome-of
  /blacklist|bl: homes.blacklist_list
  /blacklist|bl <word:add|remove>: homes.blacklist_<word>
  /setmax|sm: homes.setmax
  /strike: homes.strike
