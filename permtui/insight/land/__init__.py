"""Whether a player may do something at a place: the game's own rules, regions and claims."""
