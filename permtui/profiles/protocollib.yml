format: 1
plugin: ProtocolLib
checked: dmulloy2/ProtocolLib at 78b1016, version 5.4; the jar of version 4.5.1
commands:
  /protocol: protocol.admin
  /packet: protocol.admin
  /packetlog: protocol.admin
  /filter|packet_filter: protocol.admin
