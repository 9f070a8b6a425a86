# For bright rooms.
dark: false
background: "#fbfaf7"
panel: "#eae8e1"
text: "#23262d"
dim: "#636a76"
border: "#aeb2ba"
accent: "#0a5fc2"
selection: "#cfe0f7"
granted: "#166b36"
denied: "#bd1f31"
warning: "#8a5a00"
