format: 1
plugin: MarriageMaster
checked: GeorgH93/MarriageMaster at 1870d0d, version 2.9
versions:
  "1": {}
  "2":
    commands:
      /marry: []
      /marry <player>: {needs: marry.selfmarry or marry.priest, sure: false}
      /marry divorce: {needs: marry.selfdivorce or marry.priest, sure: false}
      /marry cancel|deny|help: []
      /marry <word:accept|hug|kiss|list|listpriests|reload|setcolor|setpriest|tp|update|version>: marry.<word>
      /marry backpack|bp: marry.backpack
      /marry chat|chattoggle: marry.chat
      /marry listenchat|chatlisten: marry.listenchat
      /marry gift|send|give: marry.gift
      /marry home: marry.home
      /marry sethome|definehome|savehome: marry.home.set
      /marry delhome|deletehome|unsethome: marry.home.del
      /marry info|marriageinfo: [marry.info, {node: marry.info.others, for: another player, sometimes: true}]
      /marry partners|listpartners|partnerlist: [marry.partners, {node: marry.partners.others, for: another player, sometimes: true}]
      /marry pvp|pvpon|pvpoff: marry.pvp
      /marry seen|lastonline: marry.seen
      /marry surname: marry.changesurname
