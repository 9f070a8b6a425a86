format: 1
plugin: Skywars
checked: lukasvdgaag/SkyWarsReloaded at 21e46f7, version 5.6.33
packages: {com.walrusone.skywarsreloaded: {}}
commands:
  /skywars|sw: []
  /skywars|sw chestadd|ca: sw.chestadd
  /skywars|sw chestedit|ce: sw.chestedit
  /skywars|sw clearstats|cs: sw.clearstats
  /skywars|sw glass|g: sw.glass
  /skywars|sw hologram|h: sw.hologram
  /skywars|sw holoremove|hr|removeholo|removehologram|hologramremove: sw.holoremove
  /skywars|sw join|j: sw.join
  /skywars|sw killsound|ks: sw.killsound
  /skywars|sw lobby|spawn: sw.lobby
  /skywars|sw options|o: sw.options
  /skywars|sw particle|par: sw.particle
  /skywars|sw projectile|proj: sw.projectile
  /skywars|sw quit|q|leave|l: sw.quit
  /skywars|sw reload|r: sw.reload
  /skywars|sw setspawn|sspawn: sw.setspawn
  /skywars|sw spectate|spec: sw.spectate
  /skywars|sw start|s: sw.start
  /skywars|sw stat|st: sw.stat
  /skywars|sw stats: sw.stats
  /skywars|sw taunt|t: sw.taunt
  /skywars|sw top|leaderboard: sw.top
  /skywars|sw updatetop|ut: sw.updatetop
  /skywars|sw winsound|ws: sw.winsound
  /swparty|swp <word:accept|create|decline|disband|info|invite|leave|name>: sw.party.<word>
  /swkit|swk <word:create|enable|icon|list|load|lockicon|lore|name|perm|position|update>: sw.kit.<word>
  /swmap|swm <word:arenas|checkchest|chesttype|create|creator|debug|delete|edit|legacyload>: sw.map.<word>
  /swmap|swm <word:list|minimum|name|register|save|teamsize|unregister>: sw.map.<word>
  /swmap|swm spawn|sp|setspawn: sw.map.spawn
