format: 1
plugin: PlayerWarps
checked: the jar of com.olziedev.playerwarps, version 6.12.1, with the command names of a server's config.yml
versions:
  "1": {}
  "6":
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
