format: 1
plugin: Votifier
checked: NuVotifier/NuVotifier at 9d69da2, and the jar of 2.5.3. Both call themselves 3.0.0
packages: {com.vexsoftware.votifier.NuVotifierBukkit: {}}
commands:
  /nvreload: {needs: nuvotifier.reload, note: Older builds let only the console run it.}
  /testvote: nuvotifier.testvote
