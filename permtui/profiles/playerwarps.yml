format: 1
plugin: PlayerWarps
checked: the jar of com.olziedev, version 6.12.1, with a server's config.yml, and Revivalo/PlayerWarps at 6cd0bd4, version 3.3.1
packages:
  com.olziedev.playerwarps:
    commands:
      /pwarp: {needs: pw.open, sure: false, aliases: {key: settings.main-command}}
      /pwarp help: []
      /pwarp <warp>:
        needs:
          - {node: pw.warp, unless: settings.pwarp-limit-specific}
          - {node: pw.warp.<warp>, if: settings.pwarp-limit-specific}
        note: The warp's category may ask for a node too.
        sure: false
      /pwarp set <warp> <player>: {needs: [{node: pw.set, if: settings.sub-commands.set-command-permission}], others: pw.admin.set}
      /pwarp <word:amount|ban|category|cost|desc|favourite|icon|list|lock|open>: pw.<word>
      /pwarp <word:password|rate|remove|rename|reset|setowner|whitelist>: pw.<word>
      /pwarp <word:addwarps|reload|removeall>: pw.admin.<word>
    aliases:
      /pwarp: {key: settings.command-aliases, default: "playerwarp,pw"}
  dev.revivalo.playerwarps:
    commands:
      /pwarp: playerwarps.use or playerwarps.admin
      /pwarp <warp>: {needs: playerwarps.use or playerwarps.admin, note: The warp's category may ask for a node too., sure: false}
      /pwarp <word:create|help|manage|reload|remove>: playerwarps.<word>
      /pwarp import: playerwarps.admin
    aliases:
      /pwarp: [/pw, /playerwarps]
    operators:
      - {nodes: playerwarps.use, overrule: denials}
# For a copy without the jar. Only com.olziedev has this setting.
commands:
  /pwarp: {needs: pw.open, sure: false, if: settings.main-command}
  /pwarp <warp>: {needs: pw.warp, sure: false, if: settings.main-command}
aliases:
  /pwarp: {key: settings.command-aliases}
