format: 1
plugin: PlayerKits2
checked: Ajneb97/PlayerKits2 at f0c46d3, version 1.23.1, and the jar of 1.10.1
commands:
  /kit: []
  /kit <word:create|delete|edit|give|migrate|open|reload|reset|verify>: playerkits.admin
  /kit help: {needs: playerkits.admin, unless: claim_kit_short_command}
  /kit claim <kit>:
    needs: &claim
      - node: playerkits.kit.<kit> or playerkits.admin
        setting: {file: kits/<kit>.yml, key: custom_permission}
        if: {file: kits/<kit>.yml, key: permission_required}
    unless: claim_kit_short_command
  /kit <kit>: {needs: *claim, if: claim_kit_short_command}
  /kit preview <kit> <player>:
    needs: [{node: playerkits.kit.<kit> or playerkits.admin, if: kit_preview_requires_kit_permission, sometimes: true}]
    others: playerkits.admin
aliases:
  /kit: [/kits, /playerkits]
