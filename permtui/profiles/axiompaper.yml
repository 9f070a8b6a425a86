format: 1
plugin: AxiomPaper
checked: Moulberry/AxiomPaperPlugin at 130d3fc, version 5.0.4
commands:
  /axiompaperdebug: axiom.debug or axiom.all
operators:
  - {nodes: axiom.debug, overrule: denials}
