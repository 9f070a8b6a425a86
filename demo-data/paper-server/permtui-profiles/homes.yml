# What the Homes plugin does beyond its plugin.yml. docs/profiles.md describes this file.
format: 1
plugin: Homes
limits:
  homes: {nodes: meta.max-homes.<number>, otherwise: 1, spent-by: homes.set}
