format: 1
plugin: ezEdits
checked: the list of permissions in Zeranny/ezedits-wiki at 3667f03
sure: false
commands:
  /ezedits <word:info|quiet|wiki>: ezedits.general.<word>
  /ezedits reload: ezedits.admin.reload
  //ezarray: ezedits.array
  //ezscatter: ezedits.scatter
  //ezbr <word:array|gradient|gradientstroke|paletteshift|scatter>: ezedits.brush.<word>
  //ezdeform <word:hexagonalize|noise|rotate|voronoialize|voronoialize2|voxelize>: ezedits.deform.<word>
  //eznoise <word:delete|list|print|save>: ezedits.noise.<word>
  //ezpalette <word:decode|delete|encode|fetch|list|place|print|save|swap>: ezedits.palettes.<word>
  //ezselection <word:delete|list|save>: ezedits.selection.<word>
  //ezshapes <word:cone|polydome|polygon|square|tetrahedron|torus>: ezedits.gen.<word>
  //ezspline <word:2d|3d|basic|expression|noise|rope|structure>: ezedits.spline.<word>
  //ezsurface <word:fuzzify|noisify|rockify|voronoify>: ezedits.surface.<word>
  //ezsurvival <word:deinfest|persist|wax>: ezedits.survival.<word>
  //ezsymmetry <word:reflectional|rotational|translational|update>: ezedits.symmetry.<word>
  //eztexture <word:advanced|ambient|axisgradient|blend|blocklight|cells|curvature|noise|pointlight|shift|sunlight>: ezedits.texture.<word>
  //eztexture flow: ezedits.texture.surfaceflow
  //ezflowfield: ezedits.flow.flowfield
  //ezflowline: ezedits.flow.flowline
  //ezmoss: ezedits.region.moss
  //eznoisegen: ezedits.region.noisegen
  //ezslabmerge: ezedits.region.solidslab
  //ezstatecycle: ezedits.region.statecycle
  //ezvines: ezedits.region.vines
  //ezdeflate: ezedits.smooth.deflate
  //ezinflate: ezedits.smooth.inflate
  //ezsmooth: ezedits.smooth.ezsmooth
  //ezsmoothblocks: ezedits.smooth.smoothblocks
  //encapsulate: ezedits.selection.encapsulate
  //encapsulatenear: ezedits.selection.encapsulatenear
  //next: ezedits.selection.next
  //selhere: ezedits.selection.here
  //selinvert: ezedits.selection.invert
  //selload: ezedits.selection.load
  //superwand: ezedits.tools.superwand
  //stainedglassgradient: ezedits.stainedglass.gradient
