format: 1
plugin: Iris
checked: VolmitSoftware/Iris at 41888e3, and the jar of 3.7.11
packages: {com.volmit.iris: {}}
commands:
  /iris|ir|irs: iris.all
