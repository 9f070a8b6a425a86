# High contrast, and safe for colour blindness: blue against orange, never green against red.
dark: true
background: "#000000"
panel: "#262626"
text: "#ffffff"
dim: "#c6c6c6"
border: "#9e9e9e"
accent: "#ffffff"
selection: "#3d3d3d"
granted: "#6fc7ff"
denied: "#ffa53d"
warning: "#f0e442"
