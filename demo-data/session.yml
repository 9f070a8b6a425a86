# What the running server holds in memory. permtui reads this file and never writes it.
transient:
  user:alice:
    options:
      team: red
    contexts:
      - when: {arena: duel}
        permissions: {warps.use: false}
  user:dave:
    # The arena plugin keeps fighters from teleporting out.
    contexts:
      - when: {myarenaplugin-inanyarena: "true"}
        permissions: {myplugin.commands.teleport: false}

# Where each player is just now.
active-contexts:
  user:alice: {world: overworld}
  user:bob: {world: end}
  user:carol: {world: overworld}
  user:dave: {world: overworld, myarenaplugin-inanyarena: "true"}
