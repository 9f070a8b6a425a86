# Here persistent comes before transient, so this overrules what MyPlugin registers.
permissions:
  myplugin.chat.colour: false
