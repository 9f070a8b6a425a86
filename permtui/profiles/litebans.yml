format: 1
plugin: LiteBans
checked: the plugin.yml in the jars of versions 2.8.13 and 2.11.5, as its code is obfuscated
commands:
  /ban|lban: litebans.ban
  /tempban|ltempban|tban|tmpban: litebans.tempban
  /ipban|lipban|banip|ban-ip|tempipban|tempbanip|iptempban: litebans.ipban
  /mute|lmute: litebans.mute
  /tempmute|ltempmute: litebans.tempmute
  /ipmute|lipmute|muteip|tempipmute|tempmuteip|iptempmute: litebans.ipmute
  /warn|lwarn: litebans.warn
  /kick|lkick: litebans.kick
  /unban|lunban|unbanip|ipunban|tempunban|pardon|pardonip|pardon-ip:
    [litebans.unban.own, {node: litebans.unban, for: a ban by someone else, sometimes: true}]
  /unmute|lunmute|tempunmute|unmuteip|ipunmute: [litebans.unmute.own, {node: litebans.unmute, for: a mute by someone else, sometimes: true}]
  /unwarn|lunwarn|removewarnings|rmwarnings|rmwarn:
    [litebans.unwarn.own, {node: litebans.unwarn, for: a warning by someone else, sometimes: true}]
  /warnings: {needs: litebans.warnings.self, aliases: [/lwarnings, /warnlist, /listwarn, /warninglist, /listwarnings]}
  /warnings <player>: {needs: [litebans.warnings, litebans.warnings.self], sure: false}
  /banlist|lbanlist|listbans: litebans.banlist
  /checkban|lcheckban|chkban: litebans.checkban
  /checkmute|lcheckmute|chkmute: litebans.checkmute
  /history|lhistory|hist: litebans.history
  /iphistory|liphistory|iphist: litebans.iphistory
  /namehistory|lnamehistory|namehist: litebans.namehistory
  /prunehistory|lprunehistory: litebans.prunehistory
  /staffhistory|lstaffhistory|lshistory|staffhist|shist|shistory: litebans.staffhistory
  /staffrollback|lstaffrollback: litebans.staffrollback
  /dupeip|ldupeip|alts|checkalts|listalts: litebans.dupeip
  /geoip|lgeoip|geo: litebans.geoip
  /ipreport|lipreport: litebans.ipreport
  /lastuuid|luuid: litebans.lastuuid
  /lockdown|llockdown: litebans.lockdown
  /clearchat|lclearchat: litebans.clearchat
  /mutechat|lmutechat: litebans.mutechat
  /togglechat: litebans.togglechat
  /litebans|lbans: []
  /litebans|lbans reload|allow|add-login|import|broadcast|unlink|info|license: {needs: litebans.admin, sure: false}
