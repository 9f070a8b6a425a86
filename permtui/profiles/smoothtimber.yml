format: 1
plugin: SmoothTimber
checked: the jar of version 1.27.3
commands:
  /smoothtimber: []
  /smoothtimber help|?: smoothtimber.use
  /smoothtimber toggle: [smoothtimber.toggle or smoothtimber.*, smoothtimber.use]
aliases:
  /smoothtimber: [/sm, /stimb]
