format: 1
plugin: CrateReloaded
checked: the jar of version 2.0.26
commands:
  /crate|cr: cr.base
  /crate|cr help: cr.base
  /crate|cr version: []
  /crate|cr <word:buy|claim|info|list|open|preview|reload>: cr.<word>
  /crate|cr give <word:to|all>: cr.give.<word>
  /crate|cr claim menu: cr.claim
  /crate|cr claim all: cr.claim.all
  /crate|cr set: cr.block.set
  /crate|cr remove: cr.remove.block
  /crate|cr util item: cr.util.item
