# Checks that must keep holding. P pins one in the explorer, and `permtui test` runs them.
- subject: user:erin
  permission: myplugin.chat
  expect: granted
- subject: user:alice
  permission: warps.admin.delete
  expect: denied
- subject: user:bob
  permission: myplugin.commands.teleport.all
  contexts: {world: overworld}
  expect: denied
