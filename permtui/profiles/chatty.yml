format: 1
plugin: Chatty
checked: Brikster/Chatty at ae682b2, version 2.19.14 and a snapshot of 3.0; the jar of version 2.19.5
packages: {ru.mrbrikster.chatty: {}, ru.brikster.chatty: {}}
versions:
  "2":
    commands:
      /chatty: chatty.command.reload
      /chat: {needs: chatty.command.chat, if: miscellaneous.commands.chat.enable}
      /clearchat: {needs: chatty.command.clearchat, if: miscellaneous.commands.clearchat.enable}
      /clearchat all: {needs: [chatty.command.clearchat.all, chatty.command.clearchat], if: miscellaneous.commands.clearchat.enable}
      /ignore: {needs: chatty.command.ignore, if: pm.commands.ignore.enable}
      /msg: {needs: chatty.command.msg, if: pm.commands.msg.enable}
      /r: {needs: chatty.command.reply, if: pm.commands.reply.enable}
      /spy: {needs: chatty.command.spy, if: spy.enable}
      /prefix|setprefix <player>: {needs: chatty.command.prefix, others: chatty.command.prefix.others, if: miscellaneous.commands.prefix.enable}
      /suffix|setsuffix <player>: {needs: chatty.command.suffix, others: chatty.command.suffix.others, if: miscellaneous.commands.suffix.enable}
      /swears|swear: {needs: chatty.command.swears, if: moderation.swear.enable}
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
      /msg|message|m|w|pm|dm: {needs: chatty.pm, if: &pm {file: pm.yml, key: enable, default: true}, sure: false}
      /reply|r: {needs: chatty.pm, if: *pm, sure: false}
