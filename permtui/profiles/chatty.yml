format: 1
plugin: Chatty
checked: Brikster/Chatty at ae682b2, version 2.19.14 and a snapshot of 3.0; the jar of version 2.19.5
versions:
  "2":
    commands:
      /chatty: chatty.command.reload
      /chat: chatty.command.chat
      /clearchat: chatty.command.clearchat
      /clearchat all: [chatty.command.clearchat.all, chatty.command.clearchat]
      /ignore: chatty.command.ignore
      /msg: chatty.command.msg
      /r: chatty.command.reply
      /spy: chatty.command.spy
      /prefix|setprefix <player>: {needs: chatty.command.prefix, others: chatty.command.prefix.others}
      /suffix|setsuffix <player>: {needs: chatty.command.suffix, others: chatty.command.suffix.others}
    aliases:
      /chat: {key: miscellaneous.commands.chat.aliases}
      /clearchat: {key: miscellaneous.commands.clearchat.aliases}
      /ignore: {key: pm.commands.ignore.aliases}
      /msg: {key: pm.commands.msg.aliases}
      /r: {key: pm.commands.reply.aliases}
  "3":
    commands:
      /chatty reload: {needs: chatty.command.reload, sure: false}
      /clearchat: {needs: chatty.command.clearchat, sure: false}
      /ignore: {needs: chatty.command.ignore, sure: false}
      /msg|message|m|w|pm|dm: {needs: chatty.pm, sure: false}
      /reply|r: {needs: chatty.pm, sure: false}
