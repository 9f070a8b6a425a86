format: 1
plugin: sleep-most
checked: mrgeneralq/sleep-most at 0815198, version 5.7.0, and the jar of 5.3.0
commands:
  /sleepmost|sm: sleepmost.help
  /sleepmost|sm <word:bed|debug|disable|enable|getflag|info|insomnia|kick>: sleepmost.<word>
  /sleepmost|sm <word:reload|reset|resetflag|setflag|setops|sleep|version>: sleepmost.<word>
