format: 1
plugin: CarbonChat
checked: Hexaoxide/Carbon at d6ed285, version 3.0.0-beta.27
versions:
  "2": {}  # Not read.
  "3":
    commands:
      /clearchat|chatclear|cc:
        {needs: carbon.clearchat.clear, if: {file: command-settings.conf, key: "settings.carbon:clearchat.enabled", default: true}}
      /carbondebug|cdebug: {needs: carbon.debug, if: {file: command-settings.conf, key: "settings.carbon:debug.enabled", default: true}}
      /carbon help: {needs: carbon.help, if: {file: command-settings.conf, key: "settings.carbon:help.enabled", default: true}}
      /carbon reload: {needs: carbon.reload, if: {file: command-settings.conf, key: "settings.carbon:reload.enabled", default: true}}
      /ignore|block: {needs: carbon.ignore, if: {file: command-settings.conf, key: "settings.carbon:ignore.enabled", default: true}}
      /ignorelist|listignores:
        {needs: carbon.ignore, if: {file: command-settings.conf, key: "settings.carbon:ignorelist.enabled", default: true}}
      /join: {needs: carbon.join, if: {file: command-settings.conf, key: "settings.carbon:join.enabled", default: true}}
      /leave: {needs: carbon.leave, if: {file: command-settings.conf, key: "settings.carbon:leave.enabled", default: true}}
      /mute: {needs: carbon.mute, if: {file: command-settings.conf, key: "settings.carbon:mute.enabled", default: true}}
      /muteinfo|muted: {needs: carbon.mute.info, if: {file: command-settings.conf, key: "settings.carbon:muteinfo.enabled", default: true}}
      /nickname|nick:
        {needs: carbon.nickname, if: &nickname {file: command-settings.conf, key: "settings.carbon:nickname.enabled", default: true}}
      /nickname|nick <name>: {needs: carbon.nickname.set, if: *nickname}
      /nickname|nick player <player>: {needs: carbon.nickname.others, if: *nickname}
      /nickname|nick player <player> <name>: {needs: carbon.nickname.others.set, if: *nickname}
      /party|group: {needs: carbon.parties, if: {file: command-settings.conf, key: "settings.carbon:party.enabled", default: true}}
      /reply|r: {needs: carbon.whisper.reply, if: {file: command-settings.conf, key: "settings.carbon:reply.enabled", default: true}}
      /spy: {needs: carbon.spy, if: {file: command-settings.conf, key: "settings.carbon:spy.enabled", default: true}}
      /togglemsg|togglepm:
        {needs: carbon.togglemsg, if: {file: command-settings.conf, key: "settings.carbon:togglemsg.enabled", default: true}}
      /unignore|unblock:
        {needs: carbon.ignore.unignore, if: {file: command-settings.conf, key: "settings.carbon:unignore.enabled", default: true}}
      /unmute: {needs: carbon.mute.unmute, if: {file: command-settings.conf, key: "settings.carbon:unmute.enabled", default: true}}
      /updateusername|updatename:
        {needs: carbon.updateusername, if: {file: command-settings.conf, key: "settings.carbon:updateusername.enabled", default: true}}
      /whisper|w|message|msg|m|tell:
        {needs: carbon.whisper.message, if: {file: command-settings.conf, key: "settings.carbon:whisper.enabled", default: true}}
      /continue|c:
        {needs: carbon.whisper.continue, if: {file: command-settings.conf, key: "settings.carbon:continue.enabled", default: true}}
