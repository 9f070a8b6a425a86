format: 1
plugin: InteractionVisualizer
checked: LOOHP/InteractionVisualizer at f231108, version 2026.1
commands:
  /interactionvisualizer: []
  /interactionvisualizer <word:refresh|reload|update>: interactionvisualizer.<word>
  /interactionvisualizer toggle:
    [interactionvisualizer.toggle, {node: interactionvisualizer.toggle.others, for: another player, sometimes: true}]
aliases:
  /interactionvisualizer: [/iv]
