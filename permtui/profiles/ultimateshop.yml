format: 1
plugin: UltimateShop
checked: ManyouTeam/UltimateShop at a8407ab, version 4.7.6
packages: {cn.superiormc.ultimateshop: {}}
commands:
  /ultimateshop: {needs: [], note: The menu's own conditions may ask for a node., sure: false}
  /ultimateshop help: []
  /ultimateshop <word:editor|menu|quickbuy|quicksell|reload|saveitem|search|sellall|sellallhand|sellhand>: ultimateshop.<word>
  /ultimateshop <word:addbuytimes|addselltimes|setbuytimes|setselltimes|givesaveitem|givesellchest|givesellstick>: ultimateshop.<word>
  /ultimateshop <word:generateitemformat|getplaceholdervalue|updategui|updateguititle>: ultimateshop.<word>
  /ultimateshop <word:addcustomplaceholder|setcustomplaceholder|resetrandomplaceholder|setrandomplaceholder>: ultimateshop.<word>
aliases:
  /ultimateshop: [/shop]
