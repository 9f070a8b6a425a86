format: 1
plugin: Chunky
checked: pop4959/Chunky at 7226809, version 1.5
commands:
  /chunky <word:cancel|center|confirm|continue|corners|help|pattern|pause|progress|quiet>: chunky.command.<word>
  /chunky <word:radius|reload|selection|shape|silent|spawn|start|trim|world|worldborder|border>: chunky.command.<word>
aliases:
  /chunky: [/cy]
