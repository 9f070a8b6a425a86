name: Homes
version: 0.9.4
descriptions:
  homes.set:
    description: Sets a home, up to the option max-homes.
    roles: {user: true}
  homes.teleport:
    description: Takes a player home.
    roles: {user: true}
  homes.inspect:
    description: Shows another player's homes.
    roles: {staff: true}
defaults:
  user:
    options: {max-homes: 1}
