format: 1
plugin: FastAsyncVoxelSniper
checked: IntellectualSites/fastasyncvoxelsniper at ef0418d, versions 2.9.1 and 3.2.5
commands:
  /brush_toolkit|btool: voxelsniper.sniper
  /default|d: voxelsniper.sniper
  /goto: voxelsniper.goto
  /paint: voxelsniper.sniper
  /performer|perf|p: voxelsniper.sniper
  /voxel|v: voxelsniper.sniper
  /voxel_center|vc: voxelsniper.sniper
  /voxel_chunk|vchunk: voxelsniper.sniper
  /voxel_height|vh: voxelsniper.sniper
  /voxel_ink|vi: voxelsniper.sniper
  /voxel_ink_replace|vir: voxelsniper.sniper
  /voxel_list|vl: voxelsniper.sniper
  /voxel_replace|vr: voxelsniper.sniper
  /voxel_sniper|vs|favs|fastasyncvoxelsniper: voxelsniper.sniper
  /voxel_sniper|vs|favs|fastasyncvoxelsniper brushes|brusheslong|range|perf|perflong|enable|disable|toggle|info: voxelsniper.sniper
  /voxel_sniper|vs|favs|fastasyncvoxelsniper reload|debugpaste:
    [voxelsniper.admin, &sniper {node: voxelsniper.sniper, for: any command before version 3, sometimes: true}]
  # It registers /brush too, but FastAsyncWorldEdit loads first with that label.
  /b <size>: voxelsniper.sniper
  /b ball|b: [voxelsniper.brush.ball, *sniper]
  /b biome|bio: [voxelsniper.brush.biome, *sniper]
  /b blend_ball|blendball|bb: [voxelsniper.brush.blendball, *sniper]
  /b blend_disc|blenddisc|bd: [voxelsniper.brush.blenddisc, *sniper]
  /b blend_voxel|blendvoxel|bv: [voxelsniper.brush.blendvoxel, *sniper]
  /b blend_voxel_disc|blendvoxeldisc|bvd: [voxelsniper.brush.blendvoxeldisc, *sniper]
  /b blob|splatblob: [voxelsniper.brush.blob, *sniper]
  /b block_reset|blockreset|br|brb|blockresetbrush: [voxelsniper.brush.blockreset, *sniper]
  /b block_reset_surface|blockresetsurface|brs|brbs|blockresetbrushsurface: [voxelsniper.brush.blockresetsurface, *sniper]
  /b canyon|ca: [voxelsniper.brush.canyon, *sniper]
  /b canyon_selection|canyonselection|cas: [voxelsniper.brush.canyonselection, *sniper]
  /b checker_voxel_disc|checkervoxeldisc|cvd: [voxelsniper.brush.checkervoxeldisc, *sniper]
  /b clean_snow|cleansnow|cls: [voxelsniper.brush.cleansnow, *sniper]
  /b clone_stamp|clonestamp|cs: [voxelsniper.brush.clonestamp, *sniper]
  /b comet|meteor|com|met: [voxelsniper.brush.comet, *sniper]
  /b copy_pasta|copypasta|cp: [voxelsniper.brush.copypasta, *sniper]
  /b cylinder|c: [voxelsniper.brush.cylinder, *sniper]
  /b disc|d: [voxelsniper.brush.disc, *sniper]
  /b disc_face|discface|df: [voxelsniper.brush.discface, *sniper]
  /b dome|do|domebrush: [voxelsniper.brush.dome, *sniper]
  /b drain|dr: [voxelsniper.brush.drain, *sniper]
  /b ellipse|el: [voxelsniper.brush.ellipse, *sniper]
  /b regeneratechunk|rc|ellipsoid|elo: [voxelsniper.brush.ellipsoid, *sniper]
  /b entity|en: [voxelsniper.brush.entity, *sniper]
  /b entity_removal|entityremoval|er: [voxelsniper.brush.entityremoval, *sniper]
  /b eraser|erase: [voxelsniper.brush.eraser, *sniper]
  /b erode|e: [voxelsniper.brush.erode, *sniper]
  /b erode_blend|erode_blend_ball|erodeblend|erodeblendball|eb: [voxelsniper.brush.erodeblend, *sniper]
  /b extrude|ex: [voxelsniper.brush.extrude, *sniper]
  /b fill_down|filldown|fd: [voxelsniper.brush.filldown, *sniper]
  /b flat_ocean|flatocean|fo: [voxelsniper.brush.flatocean, *sniper]
  /b generate_tree|generatetree|gt: [voxelsniper.brush.generatetree, *sniper]
  /b heat_ray|heatray|hr: [voxelsniper.brush.heatray, *sniper]
  /b jagged_line|jaggedline|jagged|j: [voxelsniper.brush.jaggedline, *sniper]
  /b jockey: [voxelsniper.brush.jockey, *sniper]
  /b lightning|light: [voxelsniper.brush.lightning, *sniper]
  /b line|l: [voxelsniper.brush.line, *sniper]
  /b move|mv: [voxelsniper.brush.move, *sniper]
  /b ocean|o: [voxelsniper.brush.ocean, *sniper]
  /b overlay|over: [voxelsniper.brush.overlay, *sniper]
  /b painting|paint: [voxelsniper.brush.painting, *sniper]
  /b pull: [voxelsniper.brush.pull, *sniper]
  /b punish|p: [voxelsniper.brush.punish, *sniper]
  /b random_erode|randomerode|re|randome_rode: [voxelsniper.brush.randomerode, *sniper]
  /b gc|generatechunk: [voxelsniper.brush.regeneratechunk, *sniper]
  /b ring|ri: [voxelsniper.brush.ring, *sniper]
  /b rotation_2d|rotation2d|rot2d|rot2: [voxelsniper.brush.rot2d, *sniper]
  /b rotation_2d_vert|rotation2dvert|rot2dv|rot2v|rotation2dvertical|rotation_2d_vertical: [voxelsniper.brush.rot2dvert, *sniper]
  /b rotation_3d|rotation3d|rot3d|rot3: [voxelsniper.brush.rot3d, *sniper]
  /b ruler|r: [voxelsniper.brush.ruler, *sniper]
  /b scanner|sc: [voxelsniper.brush.scanner, *sniper]
  /b set: [voxelsniper.brush.set, *sniper]
  /b set_redstone_flip|setredstoneflip|setrf: [voxelsniper.brush.setredstoneflip, *sniper]
  /b set_redstone_rotate|setredstonerotatep|setrr|setredstonerotate: [voxelsniper.brush.setredstonerotate, *sniper]
  /b shell_ball|shellball|shb: [voxelsniper.brush.shellball, *sniper]
  /b shell_set|shellset|shs: [voxelsniper.brush.shellset, *sniper]
  /b shell_voxel|shellvoxel|shv: [voxelsniper.brush.shellvoxel, *sniper]
  /b sign_overwrite|signoverwrite|sio|signoverwriter: [voxelsniper.brush.signoverwrite, *sniper]
  /b snipe|s: [voxelsniper.brush.snipe, *sniper]
  /b snow_cone|snowcone|snow: [voxelsniper.brush.snowcone, *sniper]
  /b spiral_staircase|spiralstaircase|sstair: [voxelsniper.brush.spiralstaircase, *sniper]
  /b splatter_ball|splatterball|sb|splatball: [voxelsniper.brush.splatterball, *sniper]
  /b splatter_disc|splatterdisc|sd|splatdisc: [voxelsniper.brush.splatterdisc, *sniper]
  /b splatter_overlay|splatteroverlay|sover: [voxelsniper.brush.splatteroverlay, *sniper]
  /b splatter_voxel|splattervoxel|sv|splattervoxeldisc: [voxelsniper.brush.splattervoxel, *sniper]
  /b splatvoxeldisc: [voxelsniper.brush.splattervoxeldisc, *sniper]
  /b stencil|st: [voxelsniper.brush.stencil, *sniper]
  /b stencil_list|stencillist|sl: [voxelsniper.brush.stencillist, *sniper]
  /b three_point_circle|threepointcircle|tpc: [voxelsniper.brush.threepointcircle, *sniper]
  /b tree_snipe|treesnipe|tree|t: [voxelsniper.brush.treesnipe, *sniper]
  /b triangle|tri: [voxelsniper.brush.triangle, *sniper]
  /b underlay|under: [voxelsniper.brush.underlay, *sniper]
  /b voltmeter|volt: [voxelsniper.brush.voltmeter, *sniper]
  /b voxel|v: [voxelsniper.brush.voxel, *sniper]
  /b warp|world: [voxelsniper.brush.warp, *sniper]
  /b regenerate_chunk: {needs: voxelsniper.brush.ellipsoid or voxelsniper.brush.regeneratechunk, sure: false}
  /b svd: {needs: voxelsniper.brush.splattervoxel or voxelsniper.brush.splattervoxeldisc, sure: false}
  /b splatter_voxel_disc: {needs: voxelsniper.brush.splattervoxel or voxelsniper.brush.splattervoxeldisc, sure: false}
  /b sp: {needs: voxelsniper.brush.ellipsoid or voxelsniper.brush.spline, sure: false}
  /b spline: {needs: voxelsniper.brush.ellipsoid or voxelsniper.brush.spline, sure: false}
  /b vd: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldisc, sure: false}
  /b voxeldisc: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldisc, sure: false}
  /b voxel_disc: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldisc, sure: false}
  /b vdf: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldiscface, sure: false}
  /b voxeldiscface: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldiscface, sure: false}
  /b voxel_disc_face: {needs: voxelsniper.brush.voxel_disc or voxelsniper.brush.voxeldiscface, sure: false}
