format: 1
plugin: GSit
checked: gecolay/GSit at a188507, versions 1.1 to 3.5.1, and the jars of 1.0.6, 1.10.0 and the earlier series' 6.0.4.1
commands:
  /gsit|sit: gsit.sit
  /glay|lay: gsit.lay
  /gbellyflop|bellyflop: gsit.bellyflop
  /gcrawl|crawl: gsit.crawl
packages:
  dev.geco.gsit:
    commands:
      /gsit|sit toggle: gsit.sittoggle
      /gsit|sit playertoggle: gsit.playersittoggle
      /gspin|spin: gsit.spin
      /gsitreload|gsitrl: gsit.reload
    versions:
      "1.0":
        commands:
          /gsit|sit: [{node: gsit.sit, if: &asks {key: Options.check-feature-permissions, default: true}}]
          /gsit|sit toggle: [{node: gsit.sittoggle, if: *asks}]
          /gsit|sit playertoggle: [{node: gsit.playersittoggle, if: *asks}]
          /glay|lay: [{node: gsit.lay, if: *asks}]
          /gbellyflop|bellyflop: [{node: gsit.bellyflop, if: *asks}]
          /gspin|spin: [{node: gsit.spin, if: *asks}]
          /gcrawl|crawl: [{node: gsit.crawl, if: *asks}]
          /gsitreload|gsitrl: gsit.gsitreload
      "1.2":
        commands:
          /gcrawl|crawl toggle: gsit.crawltoggle
          /gsitreload|gsitrl: gsit.gsitreload
      "1.2.5":
        commands:
          /gcrawl|crawl toggle: gsit.crawltoggle
      "3":
        commands:
          /gcrawl|crawl toggle: gsit.crawltoggle
          /glayback|layback: gsit.layback
      # From here on, a denial no longer outweighs a wildcard above it.
      "3.2.1":
        commands:
          /gsit|sit: gsit.sit or gsit.sit.* or gsit.*
          /gsit|sit toggle: gsit.sittoggle or gsit.sit.* or gsit.*
          /gsit|sit playertoggle: gsit.playersittoggle or gsit.playersit.* or gsit.*
          /gcrawl|crawl: gsit.crawl or gsit.crawl.* or gsit.*
          /gcrawl|crawl toggle: gsit.crawltoggle or gsit.crawl.* or gsit.*
          /glayback|layback: gsit.layback
  me.gsit:
    commands:
      /gsit|sit: gsit.sitcommand
      /gsittoggle|sittoggle: gsit.sittoggle
      /glay|lay: [{node: gsit.lay, if: *asks}]
      /gbellyflop|bellyflop: [{node: gsit.bellyflop, if: *asks}]
      /gcrawl|crawl: [{node: gsit.crawl, if: *asks}]
      /gemote|emote: [{node: gsit.emote, if: *asks}]
      /gseat|seat: gsit.seat
      /gsitreload|gsitrl: gsit.gsitreload
