format: 1
plugin: PlasmoVoice
checked: plasmoapp/plasmo-voice at 5735e3c, version 2.1, and the jar of version 1.0.11
versions:
  "1":
    commands:
      /vlist: voice.list
      /vmute: voice.mute
      /vmutelist: voice.mutelist
      /vreconnect|vrc: voice.reconnect
      /vreload: voice.reload
      /vunmute: voice.unmute
  "2":
    commands:
      /vlist: pv.list
      /vmute: pv.mute
      /vmutelist: pv.mutelist
      /vrc: pv.reconnect
      /vreload: pv.reload
      /vunmute: pv.unmute
    defaults: {pv.allow_freecam: true, pv.list: true, pv.reconnect: true}
