format: 1
plugin: ajLeaderboards
checked: ajgeiss0702/ajLeaderboards at 5bdf448, version 2.10.1
commands:
  /ajleaderboards|ajlb|ajl|alb: ajleaderboards.use
