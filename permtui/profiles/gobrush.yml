format: 1
plugin: goBrush
checked: Arcaniax-Development/goBrush at 7a73d03
commands:
  /gobrush|gb: gobrush.use
  /gobrush|gb size|s|intensity|i|brush|b|toggle|t|info: gobrush.use
  /gobrush|gb export|e: [gobrush.export, gobrush.use]
  /gobrush|gb reload|r: [gobrush.admin, gobrush.use]
