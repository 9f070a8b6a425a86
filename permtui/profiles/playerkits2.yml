format: 1
plugin: PlayerKits2
checked: Ajneb97/PlayerKits2 at f0c46d3, version 1.23.1, and the jar of 1.10.1
commands:
  /kit: []
  /kit <word:create|delete|edit|give|help|migrate|open|reload|reset|verify>: playerkits.admin
  /kit claim <kit>:
    needs:
      - node: playerkits.kit.<kit> or playerkits.admin
        if: {file: kits/<kit>.yml, key: permission_required}
    note: A kit's custom_permission takes the place of its node.
    sure: false
  /kit <kit>:
    needs:
      - node: playerkits.kit.<kit> or playerkits.admin
        if: {file: kits/<kit>.yml, key: permission_required}
    note: This claims the kit only if claim_kit_short_command is on. A kit's custom_permission takes the place of its node.
    sure: false
  /kit preview <kit> <player>:
    needs: [{node: playerkits.kit.<kit> or playerkits.admin, if: kit_preview_requires_kit_permission, sometimes: true}]
    others: playerkits.admin
aliases:
  /kit: [/kits, /playerkits]
