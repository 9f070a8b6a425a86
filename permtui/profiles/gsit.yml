format: 1
plugin: GSit
checked: Gecolay/GSit at e685ae7, version 1.9.5, and the jars of 1.0.6 and 1.4.0
versions:
  "1.0":
    commands:
      /gsit|sit: [{node: gsit.sit, if: {key: Options.check-feature-permissions, default: true}}]
      /gsit|sit toggle: [{node: gsit.sittoggle, if: {key: Options.check-feature-permissions, default: true}}]
      /gsit|sit playertoggle: [{node: gsit.playersittoggle, if: {key: Options.check-feature-permissions, default: true}}]
      /glay|lay: [{node: gsit.lay, if: {key: Options.check-feature-permissions, default: true}}]
      /gbellyflop|bellyflop: [{node: gsit.bellyflop, if: {key: Options.check-feature-permissions, default: true}}]
      /gspin|spin: [{node: gsit.spin, if: {key: Options.check-feature-permissions, default: true}}]
      /gcrawl|crawl: [{node: gsit.crawl, if: {key: Options.check-feature-permissions, default: true}}]
      /gsitreload|gsitrl: gsit.gsitreload
  "1.2":
    commands:
      /gsit|sit: gsit.sit
      /gsit|sit toggle: gsit.sittoggle
      /gsit|sit playertoggle: gsit.playersittoggle
      /glay|lay: gsit.lay
      /gbellyflop|bellyflop: gsit.bellyflop
      /gspin|spin: gsit.spin
      /gcrawl|crawl: gsit.crawl
      /gcrawl|crawl toggle: gsit.crawltoggle
      /gsitreload|gsitrl: gsit.gsitreload
  "1.2.5":
    commands:
      /gsit|sit: gsit.sit
      /gsit|sit toggle: gsit.sittoggle
      /gsit|sit playertoggle: gsit.playersittoggle
      /glay|lay: gsit.lay
      /gbellyflop|bellyflop: gsit.bellyflop
      /gspin|spin: gsit.spin
      /gcrawl|crawl: gsit.crawl
      /gcrawl|crawl toggle: gsit.crawltoggle
      /gsitreload|gsitrl: gsit.reload
