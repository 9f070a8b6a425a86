format: 1
plugin: PlayerKits
checked: the jar of version 2.24.3
packages: {pk.ajneb97: {}}
commands:
  /kit: []
  /kit create|delete|edit|give|open|reload|reset: playerkits.admin
  /kit list: playerkits.list or playerkits.admin
  /kit preview <kit>: []
  /kit claim <kit>:
    needs: &claim [{setting: {file: kits.yml, key: Kits.<kit>.permission}}]
    note: &case The kit's permission in kits.yml counts, which is found only if the kit's name is in lower case.
    sure: false
  /kit <kit>: {needs: *claim, if: Config.claim_kit_short_command, note: *case, sure: false}
aliases:
  /kit: [/kits]
operators:
  - {nodes: [playerkits.admin, playerkits.list], overrule: denials}
