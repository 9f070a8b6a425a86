format: 1
plugin: AuthMe
checked: AuthMe/AuthMeReloaded at 70d7d1d, version 6.0
commands:
  /login|l|log: authme.player.login
  /register|reg: authme.player.register
  /unregister|unreg: authme.player.unregister
  /changepassword|changepass|cp: authme.player.changepassword
  /logout: authme.player.logout
  /captcha: authme.player.captcha
  /verification: authme.player.security.verificationcode
  /email: []
  /email help|hlp|h|sos|?: []
  /email show|myemail: authme.player.email.see
  /email add|addemail|addmail: authme.player.email.add
  /email change|changeemail|changemail: authme.player.email.change
  /email recover|recovery|recoveremail|recovermail|code|setpassword: authme.player.email.recover
  /totp|2fa: []
  /totp|2fa code|c: []
  /totp|2fa add|confirm: authme.player.totpadd
  /totp|2fa remove: authme.player.totpremove
  /authme: []
  /authme help|hlp|h|sos|?: []
  /authme version|ver|v|about|info: []
  /authme <word:backup|purgeplayer>: authme.admin.<word>
  /authme register|reg|r: authme.admin.register
  /authme unregister|unreg|unr: authme.admin.unregister
  /authme forcelogin|login: authme.admin.forcelogin
  /authme password|changepassword|changepass|cp: authme.admin.changepassword
  /authme lastlogin|ll: authme.admin.lastlogin
  /authme accounts|account: authme.admin.accounts
  /authme email|mail|getemail|getmail: authme.admin.getemail
  /authme setemail|setmail|chgemail|chgmail: authme.admin.changemail
  /authme getip|ip: authme.admin.getip
  /authme totp|2fa: authme.admin.totpviewstatus
  /authme disabletotp|disable2fa|deletetotp|delete2fa: authme.admin.totpdisable
  /authme spawn|home: authme.admin.spawn
  /authme setspawn|chgspawn: authme.admin.setspawn
  /authme firstspawn|firsthome: authme.admin.firstspawn
  /authme setfirstspawn|chgfirstspawn: authme.admin.setfirstspawn
  /authme purge|delete: authme.admin.purge
  /authme resetpos|purgelastposition|purgelastpos|resetposition|resetlastposition|resetlastpos: authme.admin.purgelastpos
  /authme purgebannedplayers|purgebannedplayer|deletebannedplayers|deletebannedplayer: authme.admin.purgebannedplayers
  /authme switchantibot|toggleantibot|antibot: authme.admin.switchantibot
  /authme reload|rld: authme.admin.reload
  /authme converter|convert|conv: authme.admin.converter
  /authme messages|msg: authme.admin.updatemessages
  /authme recent: authme.admin.seerecent
  /authme debug|dbg: authme.debug.command
  /authme debug|dbg <section>: {needs: authme.debug.command, sure: false, note: Each section has its own node under authme.debug.}
versions:
  "5": {}
  "6":
    commands:
      /premium: authme.player.premium
      /freemium: authme.player.freemium
      /email confirm|confirmemail: authme.player.email.confirm
      /authme premium|setpremium: authme.admin.setpremium
      /authme freemium|setfreemium: authme.admin.setfreemium
