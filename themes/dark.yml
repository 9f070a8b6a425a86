# The default.
dark: true
background: "#16181d"
panel: "#232730"
text: "#d8dce4"
dim: "#8a92a3"
border: "#4a5160"
accent: "#6cb6ff"
selection: "#2d4468"
granted: "#6bd490"
denied: "#ff7b86"
warning: "#e8c267"
