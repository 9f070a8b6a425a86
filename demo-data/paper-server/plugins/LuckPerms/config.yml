# Lakeside, a small Paper server. Open it with: permtui --demo --paper
server: lakeside
storage-method: yaml
primary-group-calculation: parents-by-weight
world-rewrite:
  world_nether: nether
meta-value-selection:
  max-homes: highest-number
meta-formatting:
  prefix:
    format: [highest_on_track_staff, highest_on_track_ranks]
    duplicates: first-only
    middle-spacer: ""
