format: 1
plugin: ConditionalEvents
checked: Ajneb97/ConditionalEvents at d71bcc5, version 4.77.1; the jar of version 4.53.2
commands:
  /conditionalevents|ce: conditionalevents.admin
operators:
  - {nodes: conditionalevents.admin, overrule: denials}
