name: patron
permissions:
- weight.20
- warps.use.vault
- r=kits\.(daily|weekly)
meta:
- max-homes:
    value: '12'
