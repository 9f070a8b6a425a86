format: 1
plugin: ClearLag
checked: the jar of version 3.2.2
packages: {me.minebuilders.clearlag: {}}
commands:
  /lagg: {needs: [], sure: false, note: It refuses whoever holds no subcommand's node.}
  /lagg <word:admin|area|check|checkchunk|chunk|clear|gc|halt|killmobs|memory|performance|profile|reload>: lagg.<word>
  /lagg <word:samplememory|sampleticks|tpchunk|tps|unloadchunks>: lagg.<word>
