"""`permtui init`: a new, commented data folder."""

from pathlib import Path

from permtui.model.errors import SaveError
from permtui.storage.native.source import FORMAT, is_native
from permtui.storage.saving import atomic

_FILES = {
    "permtui.yml": f"""\
format: {FORMAT}

# Contexts that are active for everyone:
# contexts: {{server: survival}}
""",
    "subjects/group/member.yml": """\
# One file for each subject: subjects/<collection>/<identifier>.yml. Every key is optional.
permissions:
  example.commands: true  # a node covers everything below it
  example.commands.admin: false
options:
  max-homes: 3
contexts:
  - when: {world: [nether, end]}  # applies in either world
    permissions:
      example.commands.home: false
""",
    "subjects/user/steve.yml": """\
name: Steve  # shown in place of the identifier
parents:
  - group:member  # a bare name means a group
""",
    "plugins/example.yml": """\
# What a plugin registers at start-up.
name: Example
version: "1.0"
descriptions:
  example.commands.home:
    description: Lets a player go home.
    roles: {user: true}
  example.commands.warp.<Name>:
    description: Lets a player use the warp <Name>.
defaults:  # transient data of defaults:user, which subjects/defaults/user.yml can overrule
  user:
    permissions:
      example.chat: true
""",
    "session.yml": """\
# What a running server would hold in memory. permtui reads this file and never writes it.
transient:  # laid out as a subject's file is. It comes before the subject's stored data
  user:steve:
    contexts:
      - when: {arena: duel}  # try: permtui check steve example.commands.home -c arena=duel
        permissions:
          example.commands.home: false
active-contexts:  # where each player is just now; a typed context takes the place of one here
  user:steve: {world: overworld}
""",
    "expectations.yml": """\
# Checks that must keep holding. `permtui test` runs them.
- subject: user:steve
  permission: example.commands.admin
  expect: denied
""",
}


def create_data_folder(folder: Path) -> list[str]:
    """Write the starter files, and return their names. Nothing that exists is replaced."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with atomic.taking_turns(folder):
            if is_native(folder) or any((folder / name).exists() for name in _FILES):
                raise SaveError(f"{folder} already holds permtui files. Name a new folder.")
            files = [atomic.Replacement(folder / name, None, text.encode()) for name, text in _FILES.items()]
            atomic.replace_all(folder, files)
    except OSError as error:
        raise SaveError(f"{error.filename or folder}: {error.strerror}.") from None
    return list(_FILES)
