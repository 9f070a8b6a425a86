format: 1
plugin: Chunky
checked: pop4959/Chunky at 7226809, version 1.5; jars of 1.0.10 to 1.4
commands:
  /chunky <word:cancel|center|confirm|continue|corners|help|pattern|pause|progress|quiet>: chunky.command.<word>
  /chunky <word:radius|reload|selection|shape|silent|spawn|start|trim|world|worldborder|border>: chunky.command.<word>
aliases:
  /chunky: [/cy]
versions:
  "1":
    commands:
      /chunky cancel|center|continue|pause|quiet|radius|silent|start|world: chunky.chunky
  "1.2": {}
