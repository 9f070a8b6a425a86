format: 1
plugin: voicechat
checked: henkelmax/simple-voice-chat at 2358e19, version 2.5.24; the jar of version 2.6.6
packages: {de.maxhenkel.voicechat: {}}
commands:
  /voicechat: []
  /voicechat help|invite|leave: []
  /voicechat join: voicechat.groups
  /voicechat test: voicechat.admin
