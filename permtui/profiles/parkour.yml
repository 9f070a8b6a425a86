format: 1
plugin: Parkour
checked: A5H73Y/Parkour at 76751a7, versions 6.7 and 7.2.5
commands:
  /pa: [{node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa about|accept|back|cmds|contact|course|decline|die|help|hideall|info|invite|leave|list:
    needs: [{node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa material|permissions|perms|player|quiet|respawn|restart|stats|tutorial|version:
    needs: [{node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa join <course>:
    needs:
      - {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}
      - {node: parkour.course.<course>, for: that course, if: OnJoin.PerCoursePermission}
  /pa <word:create|joinall|kit|leaderboard|tp|tpc>:
    needs: [parkour.basic.<word>, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa leaderboards: [parkour.basic.leaderboard, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa teleport: [parkour.basic.tp, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa <word:delete|reset|testmode>: [parkour.admin.<word>, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa test: [parkour.admin.testmode, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa addjoinitem|rewardrank: [parkour.admin.course, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa cache|econ|economy|placeholder|recreate|reload|setlobbycommand|setplayer|sql:
    needs: [parkour.admin.*, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa config: [parkour.*, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  /pa checkpoint|settings:
    needs: [{node: parkour.admin.course, for: a course that someone else made, sometimes: true}, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
aliases:
  /pa: [/parkour, /pkr]
operators:
  - {nodes: parkour.*, overrule: denials}
versions:
  "6":
    commands:
      /pa done|deselect|stopselect: [{node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
      /pa createkit|editkit|rewarddelay|rewardlevel|rewardleveladd|rewardparkoins|validatekit:
        needs: [parkour.admin.course, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
      /pa setcourse|setlobby|setplayerlimit|whitelist:
        needs: [parkour.admin.*, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
      /pa listkit: [parkour.basic.kit, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
      /pa edit|finish|link|linkkit|prize|ready|resumable|rewardonce|select|setautostart|setmode|setstart:
        needs: [{node: parkour.admin.course, for: a course that someone else made, sometimes: true}, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
  "7":
    commands:
      /pa admin|administrator|parkourkit|parse: [parkour.admin.*, {node: parkour.basic.commands, if: Other.Parkour.CommandUsePermissions}]
