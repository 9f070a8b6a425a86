format: 1
plugin: AuctionHouse
checked: the jars of com.spawnchunk.auctionhouse, versions 2.1.12, 2.2.2, 3.3.1 and 3.7.1
# Unrelated plugins have this name too. Only the version tells them apart, so the versions not seen are left empty.
versions:
  "1": {}
  "2.1.12":
    commands:
      /ah: auctionhouse.use
      /ah help: []
      /ah <word:cancel|expired|list|menu|purge|reload|return|search|sell|selling|sold|ulist>: auctionhouse.<word>
    aliases:
      /ah: [/auction, /auctionhouse]
    operators:
      - {nodes: auctionhouse.*, overrule: everything}
  "2.3": {}
  "3.3":
    commands:
      /ah: auctionhouse.use
      /ah help: []
      /ah <word:cancel|expired|list|menu|purge|reload|return|search|sell|selling|show|sold|ulist>: auctionhouse.<word>
    aliases:
      /ah: [/auction, /auctionhouse]
    operators:
      - {nodes: auctionhouse.*, overrule: everything}
  "4": {}
