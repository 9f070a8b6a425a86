format: 1
plugin: WildStacker
checked: the jars of versions 3.6.1 and 2022.6
commands:
  /stacker <word:debug|give|info|kill|reload|save|settings|stats|test>: wildstacker.<word>
  /stacker <word:inspect|simulate>: wildstacker.<word>.give
  /stacker: {needs: wildstacker.info, note: Any of its subcommands' nodes shows the help., sure: false}
aliases:
  /stacker: [/wstacker, /ws]
