format: 1
plugin: AuctionHouse
checked: the jars of com.spawnchunk, versions 2.1-b2 to 3.7.1, and kiranhart/Auction-House at cf1c647, versions 2.96 to 2.155
packages:
  com.spawnchunk.auctionhouse:
    commands:
      /ah: auctionhouse.use
      /ah <word:cancel|expired|list|menu|purge|reload|return|search|sell|selling|show|sold|ulist>: auctionhouse.<word>
    aliases:
      /ah: [/auction, /auctionhouse]
    operators:
      - {nodes: auctionhouse.*, overrule: denials}
    versions:
      "2.1": {commands: {/ah help: auctionhouse.help}}
      "2.1.12": {commands: {/ah help: []}}
  ca.tweetzy.auctionhouse:
    commands:
      /ah: auctionhouse.cmd
      /ah info: []
      /ah <word:active|admin|ban|bids|cart|confirm|expired|filter|markchest|migrate|minprice|payments>: auctionhouse.cmd.<word>
      /ah <word:pricelimit|request|search|sell|settings|stats|transactions|unban|upload>: auctionhouse.cmd.<word>
      /ah <word:debug|reload|togglelistinfo>: auctionhouse.cmds.<word>
      /ah admin <word:bans|clear|clearall|clearbids|endall|logs|open|opensell|relistall|viewexpired>:
        [auctionhouse.cmd.admin.<word>, auctionhouse.cmd.admin]
    aliases:
      /ah: {key: command aliases.main, default: "auctions,auctionhouses,ahgui,auctiongui"}
# For a copy without the jar. Each package has its own lines for these.
commands:
  /ah: {needs: auctionhouse.use, sure: false, unless: command aliases.main}
  /ah <word:reload|sell>: {needs: auctionhouse.<word>, sure: false, unless: command aliases.main}
