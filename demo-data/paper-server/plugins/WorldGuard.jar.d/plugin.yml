# The demo packs this into WorldGuard.jar when it makes its copy.
name: WorldGuard
version: 7.0.12
main: example.worldguard.Main
