# Any folder here is a collection, and a subject of any collection can be a parent.
contexts:
  - when: {world: [nether, end]}
    permissions:
      warps.use.redkeep: true
