regions:
    camp:
        min: {x: 100.0, y: -64.0, z: -100.0}
        max: {x: 300.0, y: 319.0, z: 100.0}
        members:
            groups: [resident]
        flags: {pvp: deny}
        owners: {}
        type: cuboid
        priority: 0
    quarry:
        min: {x: 200.0, y: -64.0, z: -60.0}
        max: {x: 240.0, y: 319.0, z: -20.0}
        members:
            unique-ids: [3f6c1a52-8d0e-4b7a-9c41-5e2b7d90a1c3]
        flags: {build: deny}
        owners: {}
        type: cuboid
        priority: 5
