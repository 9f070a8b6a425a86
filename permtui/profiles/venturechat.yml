format: 1
plugin: VentureChat
checked: Aust1n46/VentureChat at b9e19e2, version 3.8
commands:
  /broadcast:
    {needs: [{node: venturechat.adminchannel, setting: broadcast.permissions}], if: {file: commands.yml, key: commands.broadcast.enabled, default: true}}
  /bungeetoggle: {needs: venturechat.bungeetoggle, if: {file: commands.yml, key: commands.bungeetoggle.enabled, default: true}}
  /channel:
    needs: []
    if: {file: commands.yml, key: commands.channel.enabled, default: true}
    sure: false
    note: &channel A channel may need the node that its permissions setting names.
  /channelinfo: {needs: venturechat.channelinfo, if: {file: commands.yml, key: commands.channelinfo.enabled, default: true}}
  /chatinfo: {needs: venturechat.chatinfo, if: &chatinfo {file: commands.yml, key: commands.chatinfo.enabled, default: true}}
  /chatinfo <player>: {needs: [venturechat.chatinfo.others, venturechat.chatinfo], if: *chatinfo}
  /chatreload: {needs: venturechat.reload, if: {file: commands.yml, key: commands.chatreload.enabled, default: true}}
  /chlist: {needs: [], if: {file: commands.yml, key: commands.chlist.enabled, default: true}}
  /chwho: {needs: venturechat.chwho, if: {file: commands.yml, key: commands.chwho.enabled, default: true}}
  /clearchat: {needs: venturechat.clearchat, if: {file: commands.yml, key: commands.clearchat.enabled, default: true}}
  /commandblock: {needs: venturechat.commandblock, if: {file: commands.yml, key: commands.commandblock.enabled, default: true}}
  /commandspy: {needs: venturechat.commandspy, if: {file: commands.yml, key: commands.commandspy.enabled, default: true}}
  /filter: {needs: venturechat.ignorefilter, if: {file: commands.yml, key: commands.filter.enabled, default: true}}
  /force: {needs: venturechat.force, if: {file: commands.yml, key: commands.force.enabled, default: true}}
  /forceall: {needs: venturechat.forceall, if: {file: commands.yml, key: commands.forceall.enabled, default: true}}
  /ignore: {needs: [], if: {file: commands.yml, key: commands.ignore.enabled, default: true}}
  /kickchannel: {needs: venturechat.kickchannel, if: {file: commands.yml, key: commands.kickchannel.enabled, default: true}}
  /kickchannelall: {needs: venturechat.kickchannelall, if: {file: commands.yml, key: commands.kickchannelall.enabled, default: true}}
  /leave: {needs: [], if: {file: commands.yml, key: commands.leave.enabled, default: true}}
  /listen: {needs: [], if: {file: commands.yml, key: commands.listen.enabled, default: true}, sure: false, note: *channel}
  /me: {needs: venturechat.me, if: {file: commands.yml, key: commands.me.enabled, default: true}}
  /message: {needs: [], if: {file: commands.yml, key: commands.message.enabled, default: true}}
  /messagetoggle: {needs: venturechat.messagetoggle, if: {file: commands.yml, key: commands.messagetoggle.enabled, default: true}}
  /mute: {needs: venturechat.mute, if: {file: commands.yml, key: commands.mute.enabled, default: true}}
  /muteall: {needs: venturechat.mute, if: {file: commands.yml, key: commands.muteall.enabled, default: true}}
  /notifications: {needs: [], if: {file: commands.yml, key: commands.notifications.enabled, default: true}}
  /party: {needs: venturechat.party, if: &party {file: commands.yml, key: commands.party.enabled, default: true}}
  /party <word:chat|help|host|info|join|kick|leave|members>: {needs: [venturechat.party.<word>, venturechat.party], if: *party}
  /rangedspy: {needs: venturechat.rangedspy, if: {file: commands.yml, key: commands.rangedspy.enabled, default: true}}
  /reply: {needs: [], if: {file: commands.yml, key: commands.reply.enabled, default: true}}
  /setchannel: {needs: venturechat.setchannel, if: {file: commands.yml, key: commands.setchannel.enabled, default: true}}
  /setchannelall: {needs: venturechat.setchannelall, if: {file: commands.yml, key: commands.setchannelall.enabled, default: true}}
  /spy: {needs: venturechat.spy, if: {file: commands.yml, key: commands.spy.enabled, default: true}}
  /unmute: {needs: venturechat.mute, if: {file: commands.yml, key: commands.unmute.enabled, default: true}}
  /unmuteall: {needs: venturechat.mute, if: {file: commands.yml, key: commands.unmuteall.enabled, default: true}}
  /venturechat: {needs: [], if: {file: commands.yml, key: commands.venturechat.enabled, default: true}}
  /venturechatgui: {needs: venturechat.gui, if: {file: commands.yml, key: commands.venturechatgui.enabled, default: true}}
aliases:
  /broadcast: {file: commands.yml, key: commands.broadcast.aliases, default: bc vbroadcast}
  /bungeetoggle: {file: commands.yml, key: commands.bungeetoggle.aliases, default: btoggle vbungeetoggle}
  /channel: {file: commands.yml, key: commands.channel.aliases, default: ch vchannel join}
  /channelinfo: {file: commands.yml, key: commands.channelinfo.aliases, default: chi vchannelinfo}
  /chatinfo: {file: commands.yml, key: commands.chatinfo.aliases, default: ci vchatinfo}
  /chatreload: {file: commands.yml, key: commands.chatreload.aliases, default: cr vchatreload}
  /chlist: {file: commands.yml, key: commands.chlist.aliases, default: chl vchlist}
  /chwho: {file: commands.yml, key: commands.chwho.aliases, default: chw vchwho}
  /clearchat: {file: commands.yml, key: commands.clearchat.aliases, default: cc vclearchat}
  /commandblock: {file: commands.yml, key: commands.commandblock.aliases, default: cb vcommandblock}
  /commandspy: {file: commands.yml, key: commands.commandspy.aliases, default: comspy vcommandspy}
  /filter: {file: commands.yml, key: commands.filter.aliases, default: fil vfilter}
  /force: {file: commands.yml, key: commands.force.aliases, default: for vforce}
  /forceall: {file: commands.yml, key: commands.forceall.aliases, default: fora vforceall}
  /ignore: {file: commands.yml, key: commands.ignore.aliases, default: vignore}
  /kickchannel: {file: commands.yml, key: commands.kickchannel.aliases, default: kc vkickchannel}
  /kickchannelall: {file: commands.yml, key: commands.kickchannelall.aliases, default: kca vkickchannelall}
  /leave: {file: commands.yml, key: commands.leave.aliases, default: lev vleave}
  /listen: {file: commands.yml, key: commands.listen.aliases, default: lis vlisten}
  /me: {file: commands.yml, key: commands.me.aliases, default: vme}
  /message: {file: commands.yml, key: commands.message.aliases, default: vmessage msg tell whisper pm}
  /messagetoggle: {file: commands.yml, key: commands.messagetoggle.aliases, default: mtoggle vmessagetoggle}
  /mute: {file: commands.yml, key: commands.mute.aliases, default: mp vmute}
  /muteall: {file: commands.yml, key: commands.muteall.aliases, default: mpa vmuteall}
  /notifications: {file: commands.yml, key: commands.notifications.aliases, default: notify vnotify}
  /party: {file: commands.yml, key: commands.party.aliases, default: p chatparty cp vparty}
  /rangedspy: {file: commands.yml, key: commands.rangedspy.aliases, default: rspy vrangedspy}
  /reply: {file: commands.yml, key: commands.reply.aliases, default: vreply r}
  /setchannel: {file: commands.yml, key: commands.setchannel.aliases, default: sc vsetchannel}
  /setchannelall: {file: commands.yml, key: commands.setchannelall.aliases, default: sca vsetchannelall}
  /spy: {file: commands.yml, key: commands.spy.aliases, default: vspy}
  /unmute: {file: commands.yml, key: commands.unmute.aliases, default: ump vunmute}
  /unmuteall: {file: commands.yml, key: commands.unmuteall.aliases, default: umpa vunmuteall}
  /venturechat: {file: commands.yml, key: commands.venturechat.aliases, default: vc}
  /venturechatgui: {file: commands.yml, key: commands.venturechatgui.aliases, default: vchatgui}
