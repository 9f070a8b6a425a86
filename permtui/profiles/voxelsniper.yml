format: 1
plugin: VoxelSniper
checked: the jar of version 5.171
versions:
  "5":
    commands:
      /b: voxelsniper.sniper
      /btool: voxelsniper.sniper
      /d: voxelsniper.sniper
      /p|perf|performer: voxelsniper.sniper
      /u: voxelsniper.sniper
      /uu: voxelsniper.sniper
      /v: voxelsniper.sniper
      /vc: voxelsniper.sniper
      /vh: voxelsniper.sniper
      /vi: voxelsniper.sniper
      /vir: voxelsniper.sniper
      /vl: voxelsniper.sniper
      /vr: voxelsniper.sniper
      /vs: voxelsniper.sniper
      /goto: [voxelsniper.goto, voxelsniper.sniper]
      /paint: voxelsniper.paint
      /vchunk: []
  "6": {}  # Later versions are forks by others, and were not read.
