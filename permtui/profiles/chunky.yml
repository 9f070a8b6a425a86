format: 1
plugin: Chunky
checked: pop4959/Chunky at 7226809, version 1.5; jars of 1.0.10 to 1.4
commands:
  /chunky: chunky.command
  /chunky <word:cancel|center|confirm|continue|corners|help|pattern|pause|progress|quiet>: [chunky.command.<word>, chunky.command]
  /chunky <word:radius|reload|selection|shape|silent|spawn|start|trim|world|worldborder|border>: [chunky.command.<word>, chunky.command]
aliases:
  /chunky: [/cy]
versions:
  "1":
    commands:
      /chunky: chunky.chunky
      /chunky cancel|center|confirm|continue|corners|help|pattern|pause|quiet|radius|reload: chunky.chunky
      /chunky shape|silent|spawn|start|world|worldborder|border: chunky.chunky
  "1.2.32": {}
