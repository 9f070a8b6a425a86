format: 1
plugin: ValhallaMMO
checked: Athlaeos/ValhallaMMO at 8509874, version 1.9
commands:
  /valhalla: []
  /valhalla <word:armorsets|attribute|drop|effect|exp|export|give|hardness|help|import|items|migrate|modify>: valhalla.<word>
  /valhalla <word:potionattribute|recipes|resourcepack|reward|saveall|spawn|tool>: valhalla.<word>
  /valhalla <word:profile|skills>:
    [valhalla.<word> or valhalla.<word>.other, {node: valhalla.<word>.other, for: another player, sometimes: true}]
  /valhalla debug: valhalla.debugger
  /valhalla globalbuff: valhalla.globalbuffs
  /valhalla loot: valhalla.loottables
  /valhalla reset <type>: valhalla.reset or valhalla.reset.<type> or valhalla.reset.other
  /valhalla reset <type> <player>: valhalla.reset.other
  /skills: [valhalla.skills or valhalla.skills.other, {node: valhalla.skills.other, for: another player, sometimes: true}]
  /parties: valhalla.manageparties
  /partyspy: valhalla.partyspy or valhalla.manageparties
  /redeem: valhalla.redeemlevels or valhalla.redeemexp
  /valtop: valhalla.top
  /alchemy: []
  /alchemy <player>: valhalla.profile.other
  /archery: []
  /archery <player>: valhalla.profile.other
  /digging: []
  /digging <player>: valhalla.profile.other
  /enchanting: []
  /enchanting <player>: valhalla.profile.other
  /farming: []
  /farming <player>: valhalla.profile.other
  /fishing: []
  /fishing <player>: valhalla.profile.other
  /heavyarmor: []
  /heavyarmor <player>: valhalla.profile.other
  /heavyweapons: []
  /heavyweapons <player>: valhalla.profile.other
  /lightarmor: []
  /lightarmor <player>: valhalla.profile.other
  /lightweapons: []
  /lightweapons <player>: valhalla.profile.other
  /mining: []
  /mining <player>: valhalla.profile.other
  /power: []
  /power <player>: valhalla.profile.other
  /smithing: []
  /smithing <player>: valhalla.profile.other
  /woodcutting: []
  /woodcutting <player>: valhalla.profile.other
aliases:
  /valhalla: [/val]
  /skills: [/s]
