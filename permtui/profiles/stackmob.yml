format: 1
plugin: StackMob
checked: the jar of version 5.9.0
commands:
  /stackmob|sm <word>: stackmob.admin
