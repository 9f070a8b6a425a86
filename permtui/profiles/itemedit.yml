format: 1
plugin: ItemEdit
checked: emanondev/ItemEdit at 7a521bb, versions 2.4 to 3.7
packages: {emanondev.itemedit: {}}
commands:
  /itemedit: []
  /itemedit help: []
  /itemedit <word:amount|armortrim|attribute|banner|bookauthor|bookenchant|booktype|compass|custommodeldata>: itemedit.itemedit.<word>
  /itemedit <word:enchant|equipment|fireresistent|firework|fireworkpower|food|glider|glow|goathornsound|hide>: itemedit.itemedit.<word>
  /itemedit <word:hideall|hidetooltip|itemmodel|listaliases|lore|maxdurability|maxstacksize|potioneffect>: itemedit.itemedit.<word>
  /itemedit <word:rarity|rename|skullowner|tooltipstyle|tropicalfish|type|unbreakable>: itemedit.itemedit.<word>
  /itemedit repaircost:
    - itemedit.itemedit.repaircost
    - {node: itemedit.itemedit.repaircost.without_durability, for: an item that does not wear, sometimes: true}
  /itemedit durability: itemedit.itemedit.damage
  /itemedit eggtype: itemedit.itemedit.spawnereggtype
  /itemedit axolotltype: itemedit.itemedit.axolotlvariant
  /itemedit color:
    - itemedit.itemedit.color
    - {node: itemedit.itemedit.color.leather, for: leather armor, sometimes: true}
    - {node: itemedit.itemedit.color.potion, for: a potion, sometimes: true}
    - {node: itemedit.itemedit.color.tipped_arrow, for: a tipped arrow, sometimes: true}
    - {node: itemedit.itemedit.color.firework_star, for: a firework star, sometimes: true}
  /itemedit lore add|set|insert|remove|reset|replace: itemedit.itemedit.lore
  /itemedit lore copy|copybook|copyfile|paste: [itemedit.itemedit.lore.copy, itemedit.itemedit.lore]
  /itemstorage: []
  /itemstorage <word:delete|get|save|show|update>: itemedit.itemstorage.<word>
  /serveritem: []
  /serveritem <word:buy|buymax|delete|drop|give|giveall|save|sell|sellmax|setnick|show|take|update>: itemedit.serveritem.<word>
  /itemeditimport: itemedit.itemeditimport
  /itemeditinfo: itemedit.itemeditinfo
  /itemeditreload: itemedit.itemeditreload
aliases:
  /itemedit: [/ie]
  /itemstorage: [/is]
  /serveritem: [/si]
