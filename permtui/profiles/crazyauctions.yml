format: 1
plugin: CrazyAuctions
checked: the jars of versions 1.3.2 and 1.7.0
commands:
  /crazyauctions <word:bid|reload|sell|view>: crazyauctions.<word>
  /crazyauctions help|collect|expired|listed: crazyauctions.access
aliases:
  /crazyauctions: [/crazyauction, /ah, /ca]
versions:
  "1.3":
    commands:
      /crazyauctions: []
      /crazyauctions test: crazyauctions.test
  "1.4":
    commands:
      /crazyauctions: {needs: crazyauctions.access, sure: false}
  "1.7":
    commands:
      /crazyauctions: crazyauctions.access
      /crazyauctions force_end_all: crazyauctions.force-end-all
