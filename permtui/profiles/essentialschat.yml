format: 1
plugin: EssentialsChat
checked: EssentialsX/Essentials at c68b277, version 2.21
folder: plugins/Essentials
logic: essentials
each-command: essentials.<name>
commands:
  /toggleshout <state:on|off>: essentials.toggleshout
  /toggleshout <player>: {needs: essentials.toggleshout, others: essentials.toggleshout.others}
shows:
  - in: chat
    formats:
      - chat.group-formats.<group>
      - {key: chat.format, default: "&7[{GROUP}]&r {DISPLAYNAME}&7:&r {MESSAGE}"}
    group-from-vault: true
    tags:
      - {text: "{<PART>}", needs: Vault}
      - text: "{DISPLAYNAME}"
        needs: Vault
        if: [{key: change-displayname, default: true}, {key: add-prefix-suffix, default: true}]
