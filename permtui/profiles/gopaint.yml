format: 1
plugin: goPaint
checked: Arcaniax-Development/goPaint_1.14 at fc0542a
commands:
  /gopaint|gp: gopaint.use
  /gopaint|gp size|s|toggle|info|i: gopaint.use
  /gopaint|gp reload|r: [gopaint.admin, gopaint.use]
