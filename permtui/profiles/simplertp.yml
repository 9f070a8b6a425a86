format: 1
plugin: SimpleRTP
checked: the jar of 2.5
packages: {me.sosparkly: {}}
commands:
  /rtp: []
  /rtp reload: srtp.admin
aliases:
  /rtp: [/wild, /wilderness, /srtp, /randomtp, /rasgele, /randomteleport]
