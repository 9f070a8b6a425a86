format: 1
plugin: LWC
checked: pop4959/LWCX at 2219ed8, version 2.4.1, and the jar of 2.2.6
commands:
  /lwc: []
  /lwc create|-create|c|-c <type:display|donation|password|private|public|supply>: lwc.create.<type> or lwc.create or lwc.protect
  /lwc default|-default: {needs: lwc.modify or lwc.protect, aliases: [/cdefault]}
  /lwc modify|-modify|m|-m: {needs: lwc.modify or lwc.protect, aliases: [/cmodify]}
  /lwc info|-info|i|-i: {needs: lwc.info or lwc.protect, aliases: [/cinfo]}
  /lwc unlock|-unlock|u|-u: {needs: lwc.unlock or lwc.protect, aliases: [/cunlock]}
  /lwc remove|-remove|r|-r: lwc.remove or lwc.protect
  /lwc remove|-remove|r|-r protection|modes: {needs: lwc.remove or lwc.protect, aliases: [/cremove, /unlock]}
  /lwc limits|-limits: {needs: [], aliases: [/climits]}
  /lwc limits|-limits <who>: lwc.admin
  /lwc flag|-flag|f|-f <flag:allowexplosions|autoclose|hopper|magnet|redstone>:
    needs:
      - lwc.flag.<flag> or lwc.allflags or lwc.protect
      - {node: lwc.admin, for: a restricted flag, sometimes: true}
  /lwc mode|-mode|p|-p <mode:droptransfer|nolock|nospam|persist>: lwc.mode.<mode> or lwc.allmodes or lwc.admin
  /lwc admin|-admin|a|-a: lwc.admin
  /lwc admin|-admin|a|-a <word>: lwc.admin.<word> or lwc.admin
  /lwc setup|-setup|s|-s: lwc.admin
  /cadmin: lwc.admin
  /cexempt: [lwc.admin, lwc.flag.exemption or lwc.allflags or lwc.protect]
aliases:
  /lwc create display: [/cdisplay]
  /lwc create donation: [/cdonation]
  /lwc create password: [/cpassword]
  /lwc create private: [/cprivate, /lock]
  /lwc create public: [/cpublic]
  /lwc create supply: [/csupply]
  /lwc flag allowexplosions: [/callowexplosions, /ctnt]
  /lwc flag autoclose: [/cautoclose]
  /lwc flag hopper: [/chopper]
  /lwc flag magnet: [/cmagnet]
  /lwc flag redstone: [/credstone]
  /lwc mode droptransfer: [/cdroptransfer]
  /lwc mode nolock: [/cnolock]
  /lwc mode nospam: [/cnospam]
  /lwc mode persist: [/cpersist]
versions:
  "2":
    commands:
      /lwc remove|-remove|r|-r allprotections: {needs: lwc.remove or lwc.protect, aliases: [/cremoveall]}
  "2.2.8":
    commands:
      /lwc remove|-remove|r|-r allprotections: {needs: [lwc.removeall, lwc.remove or lwc.protect], aliases: [/cremoveall]}
