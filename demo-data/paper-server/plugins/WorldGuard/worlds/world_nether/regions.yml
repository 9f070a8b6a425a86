regions: {}
