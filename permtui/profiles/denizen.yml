format: 1
plugin: Denizen
checked: DenizenScript/Denizen at 95272dd, version 1.3.1
commands:
  /denizen: denizen.basic
  /denizen do_nothing|reload|save|scripts|version: denizen.basic
  /denizen <word:debug|submit>: [denizen.<word>, denizen.basic]
  /denizenclickable: denizen.clickable
  /ex: denizen.ex
  /exs: denizen.ex
