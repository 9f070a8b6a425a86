format: 1
plugin: PlayerParticles
checked: Rosewood-Development/PlayerParticles at 4ae765b, version 8.12
packages: {dev.esophose.playerparticles: {}}
commands:
  /pp: &gui
    needs: [playerparticles.basecommand, {node: playerparticles.gui, if: gui-require-permission}]
    note: The menu may also take the nodes of one effect and one style.
  /pp gui: *gui
  /pp help|version|worlds: playerparticles.basecommand
  /pp data|edit|effects|group|list|remove|styles|toggle|use: {needs: playerparticles.basecommand, sure: false}
  /pp add <effect> <style>:
    {needs: [playerparticles.effect.<effect>, playerparticles.style.<style>, playerparticles.basecommand], sure: false}
  /pp <word:fixed|reload>: [playerparticles.<word>, playerparticles.basecommand]
  /pp fixed <word:clear|teleport>: [playerparticles.fixed.<word>, playerparticles.fixed, playerparticles.basecommand]
  /pp reset: playerparticles.basecommand
  /pp reset <player>: [playerparticles.reset.others, playerparticles.basecommand]
  /ppo: playerparticles.override
