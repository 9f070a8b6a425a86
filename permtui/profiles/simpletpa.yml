format: 1
plugin: SimpleTpa
checked: the jars of 6.6, 7.1 and 7.3
packages: {me.mulemuledupe.simpletpa: {}}
commands:
  /<label:tpa|tpahere|tpahereall|tpcancel>: simpletpa.<label>
  /tpaccept|tpyes|accept: simpletpa.tpaccept
  /tpdeny|tpno|deny: simpletpa.tpdeny
  /back: {needs: simpletpa.back, unless: disable-back-command}
  /back <who>: {needs: simpletpa.back.others, unless: disable-back-command}
  /tpatoggle: simpletpa.tpatoggle
  /tpatoggle <who>: simpletpa.tpatoggle.others
  /simpletpa: []
  /simpletpa reload: simpletpa.reload
versions:
  "6": {}
  "7.3":
    commands:
      /tpauto: simpletpa.tpauto
      /tpaignore|tpignore|tpblock|tpablock: simpletpa.tpaignore
