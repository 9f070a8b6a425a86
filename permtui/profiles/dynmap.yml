format: 1
plugin: dynmap
checked: webbukkit/dynmap at ea24554, version 3.7
commands:
  /dynmap: []
  /dynmap help|url|version: []
  /dynmap <word:render|radiusrender|updaterender|fullrender|cancelrender|pause|quiet|purgequeue|purgemap|purgeworld>: dynmap.<word>
  /dynmap <word:resetstats|sendtoweb|dumpmemory|ids-for-ip|ips-for-id|add-id-for-ip|del-id-for-ip|webregister>: dynmap.<word>
  /dynmap stats|triggerstats: dynmap.stats
  /dynmap <word:hide|show>: dynmap.<word>.self
  /dynmap <word:hide|show> <player>: dynmap.<word>.others
  /dynmap webregister <player>: [dynmap.webregister.other, dynmap.webregister]
  /dmap: []
  /dmap <word:maplist|mapadd|mapset|mapdelete|worldreset|perspectivelist|shaderlist|lightinglist>: dynmap.dmap.<word>
  /dmap worldlist|worldgetlimits: dynmap.dmap.worldlist
  /dmap worldset|worldaddlimit|worldremovelimit: dynmap.dmap.worldset
  /dmap blocklist: dynmap.dmap.blklist
  /dmarker: []
  /dmarker <word:add|movehere|update|delete|list|addset|updateset|deleteset|listsets|addicon|updateicon|deleteicon|icons>:
    dynmap.marker.<word>
  /dmarker <word:updatearea|deletearea|listareas|addline|updateline|deleteline|listlines>: dynmap.marker.<word>
  /dmarker <word:addcircle|updatecircle|deletecircle|listcircles|getdesc|resetdesc|appenddesc|importdesc|getlabel|importlabel>:
    dynmap.marker.<word>
  /dmarker addarea|addcorner|clearcorners: dynmap.marker.addarea
  /dynmapexp export: dynmap.dynmapexp.export
operators:
  - {nodes: dynmap.*, overrule: denials}
