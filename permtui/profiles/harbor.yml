format: 1
plugin: Harbor
checked: nkomarn/Harbor at a898313, version 1.6.4
packages: {xyz.nkomarn.harbor: {}}
commands:
  /harbor: []
  /harbor reload: harbor.admin
  /forceskip: harbor.forceskip
