# The terminal's own 16 colours, on its own background.
dark: true
background: default
panel: default
text: default
dim: default
border: default
accent: cyan
selection: default
granted: green
denied: red
warning: yellow
