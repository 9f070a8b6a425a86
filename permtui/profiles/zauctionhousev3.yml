format: 1
plugin: zAuctionHouseV3
checked: the jars of versions 3.0.7.3 and 3.2.3.8
commands:
  /zauctionhouse: {needs: zauctionhouse.use, aliases: {key: command.main}}
  /zauctionhouse items|categories|expire|buying: zauctionhouse.use
  /zauctionhouse <word:claim|history|price>: zauctionhouse.<word>
  /zauctionhouse help|aide|?: zauctionhouse.help
  /zauctionhouse reload|rl: zauctionhouse.reload
  /zauctionhouse search|rechercher: zauctionhouse.search
  /zauctionhouse sell|vendre|s: zauctionhouse.sell
  /zauctionhouse sellinventory|si|vendreinventaire|vi: zauctionhouse.sell.inventory
  /zauctionhouse admin: zauctionhouse.admin
  /zauctionhouse admin <word:blacklist|convert|open|purge|reload|transaction>: zauctionhouse.<word>
  /zauctionhouse admin blacklist|bl <word:add|remove>: zauctionhouse.blacklist.<word>
aliases:
  /zauctionhouse: {key: command.aliases, default: "zauction,ah,hdv,zah"}
