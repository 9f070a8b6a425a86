format: 1
plugin: DiscordSRV
checked: DiscordSRV/DiscordSRV at 3ac35c1, version 1.30.4
commands:
  /discord: discordsrv.discord
  /discord <word:linked|reload|resync|unlink>: [discordsrv.<word>, discordsrv.discord]
  /discord help|?: [discordsrv.help, discordsrv.discord]
  /discord broadcast|bcast: [discordsrv.bcast, discordsrv.discord]
  /discord debugger: [discordsrv.debug, discordsrv.discord]
  /discord language|lang|setlanguage|setlang: [discordsrv.language, discordsrv.discord]
  /discord link <word>: [discordsrv.link, discordsrv.discord]
  /discord link <player> <account>: [discordsrv.link.others, discordsrv.link, discordsrv.discord]
  /discord linked <player>: [discordsrv.linked.others, discordsrv.linked, discordsrv.discord]
  /discord clearlinked: [discordsrv.unlink, discordsrv.discord]
  /discord unlink|clearlinked <player>: [discordsrv.linked.others, discordsrv.unlink, discordsrv.discord]
aliases:
  /discord: [/discordsrv]
