format: 1
plugin: nLogin
checked: only the plugin.yml of 2.0.14 and the config.yml of 10.3.13, as the jar is a loader
sure: false
commands:
  /nlogin: nlogin.command.nlogin or nlogin.admin
  /nlogin <word:changepass|changeuuid|delete|register|unban|unregister|verify>: nlogin.command.nlogin.<word> or nlogin.admin
  /login|l|log:
    needs: [{setting: commands.login.permission}]
    if: {key: commands.login.enabled, default: true}
    aliases: {key: commands.login.commands}
  /register|reg:
    needs: [{setting: commands.register.permission}]
    if: {key: commands.register.enabled, default: true}
    aliases: {key: commands.register.commands}
  /changepass|changepassword:
    needs: [{setting: commands.changepass.permission}]
    if: {key: commands.changepass.enabled, default: true}
    aliases: {key: commands.changepass.commands}
  /unregister:
    needs: [{setting: commands.unregister.permission}]
    if: commands.unregister.enabled
    aliases: {key: commands.unregister.commands}
  /premium: {needs: [{setting: commands.premium.permission}], if: commands.premium.enabled, aliases: {key: commands.premium.commands}}
  /offline|cracked:
    needs: [{setting: commands.offline.permission}]
    if: commands.offline.enabled
    aliases: {key: commands.offline.commands}
  /recover: {needs: [{setting: commands.recover.permission}], if: commands.recover.enabled, aliases: {key: commands.recover.commands}}
  /discord:
    needs: [{node: nlogin.command.discord, setting: commands.discord.permission}]
    if: commands.discord.enabled
    aliases: {key: commands.discord.commands}
  /email:
    needs: [{node: nlogin.command.email, setting: commands.email.permission}]
    if: commands.email.enabled
    aliases: {key: commands.email.commands}
