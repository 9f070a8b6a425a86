format: 1
plugin: Parkour
checked: A5H73Y/Parkour at 76751a7, versions 6.7 and 7.2.5
packages: {io.github.a5h73y.parkour: {}}
commands:
  /pa: [&use {node: parkour.basic.commands or parkour.basic.* or parkour.*, if: Other.Parkour.CommandUsePermissions}]
  /pa about|accept|back|cmds|contact|course|decline|die|help|hideall|info|invite|leave|list: [*use]
  /pa material|permissions|perms|player|quiet|respawn|restart|stats|tutorial|version: [*use]
  /pa join <course>:
    needs:
      - *use
      - {node: parkour.course.<course> or parkour.course.* or parkour.*, for: that course, if: OnJoin.PerCoursePermission}
  /pa <word:create|joinall|kit|leaderboard|tp|tpc>: [parkour.basic.<word> or parkour.basic.* or parkour.*, *use]
  /pa leaderboards: [parkour.basic.leaderboard or parkour.basic.* or parkour.*, *use]
  /pa teleport: [parkour.basic.tp or parkour.basic.* or parkour.*, *use]
  /pa <word:delete|reset|testmode>: [parkour.admin.<word> or parkour.admin.* or parkour.*, *use]
  /pa test: [parkour.admin.testmode or parkour.admin.* or parkour.*, *use]
  /pa addjoinitem|rewardrank: [parkour.admin.course or parkour.admin.* or parkour.*, *use]
  /pa cache|econ|economy|placeholder|recreate|reload|setlobbycommand|setplayer|sql: [parkour.admin.* or parkour.*, *use]
  /pa config: [parkour.*, *use]
  /pa checkpoint|settings:
    needs: [{node: parkour.admin.course or parkour.admin.* or parkour.*, for: a course that someone else made, sometimes: true}, *use]
aliases:
  /pa: [/parkour, /pkr]
operators:
  - {nodes: parkour.*, overrule: denials}
versions:
  "6":
    commands:
      /pa done|deselect|stopselect: [*use]
      /pa createkit|editkit|rewarddelay|rewardlevel|rewardleveladd|rewardparkoins|validatekit:
        needs: [parkour.admin.course or parkour.admin.* or parkour.*, *use]
      /pa setcourse|setlobby|setplayerlimit|whitelist: [parkour.admin.* or parkour.*, *use]
      /pa listkit: [parkour.basic.kit or parkour.basic.* or parkour.*, *use]
      /pa edit|finish|link|linkkit|prize|ready|resumable|rewardonce|select|setautostart|setmode|setstart:
        needs: [{node: parkour.admin.course or parkour.admin.* or parkour.*, for: a course that someone else made, sometimes: true}, *use]
  "7":
    commands:
      /pa admin|administrator|parkourkit|parse: [parkour.admin.* or parkour.*, *use]
