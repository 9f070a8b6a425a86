format: 1
plugin: HoloMobHealth
checked: LOOHP/HoloMobHealth at e314e63; the jar of version 2.0.7
commands:
  /holomobhealth|hmh: []
  /holomobhealth|hmh <word:reload|update>: holomobhealth.<word>
  /holomobhealth|hmh toggle <player>: {needs: holomobhealth.toggle, others: holomobhealth.toggle.others}
