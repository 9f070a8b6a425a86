format: 1
plugin: EssentialsX
includes: Essentials
