"""Adding a player who has never joined."""

import re

from permtui.editing.editor import Edit, Editor, create_subject
from permtui.editing.many import in_turn
from permtui.insight.wording import name_of
from permtui.model.accounts import offline_id
from permtui.model.dataset import Dataset
from permtui.model.errors import InputError
from permtui.model.subjects import DEFAULT_GROUP, as_uuid, identifier_of, qualified
from permtui.rules.engine import Engine

# Wider than Mojang's names, for the prefixes that Bedrock players get. LuckPerms' column holds 16 characters.
_PLAYER_NAME = re.compile(r"[\w.*+-]{1,16}", re.ASCII)


def add_player(engine: Engine, typed: str, name: str = "", group: str = "", thorough: bool = True) -> Edit:
    """Add a player by UUID, or by name where the server makes UUIDs from names. The first change creates them."""
    data, typed, name = engine.data, typed.strip().removeprefix("user:"), name.strip()
    if not typed:
        raise InputError("Name the player." if takes_names(data) else "Give the player's UUID.")
    if not data.origin.is_luckperms:
        subject, note = qualified(f"user:{typed}"), ""
        created = create_subject(engine, f"user:{typed}", name)
    else:
        subject, name, note = _identified(data, typed, name, thorough)
        created = create_subject(engine, subject, name)
    label = f"Add {name or name_of(data, subject)}"
    if not group.strip() or (data.origin.is_luckperms and qualified(group) == DEFAULT_GROUP):
        return created._replace(label=label).warning(note)
    steps = [lambda _: created, lambda after: Editor(after, subject).set_parent(group)]
    return in_turn(engine, f"{label}, in {group.strip().lower()}", steps).warning(note)


def takes_names(data: Dataset) -> bool:
    return not data.origin.is_luckperms or data.server.uses_offline_ids


def _identified(data: Dataset, typed: str, name: str, thorough: bool) -> tuple[str, str, str]:
    """Return the player's id, their name, and a note on where the id comes from."""
    uuid = as_uuid(typed)
    name = name if uuid else typed
    if name and not _PLAYER_NAME.fullmatch(name):
        raise InputError("A player's name has up to 16 letters, digits and _, and a UUID has 32 hex digits.")
    namesakes = data.players.named(name.lower(), thorough) if name else []
    if uuid:
        others = [identifier_of(other) for other in namesakes if other != f"user:{uuid}"]
        return f"user:{uuid}", name, f"Another player is called {name} too: {others[0]}." if others else ""
    subject = offline_id(name)
    if not takes_names(data):
        if namesakes:
            raise InputError(f"The server knows {name} already, so they can be edited as they are.")
        why = "This server is in online mode" if data.server.online_mode else "Nothing here shows offline mode"
        raise InputError(f"{why}, so a name does not give the UUID. Look up the UUID of {name}, and give that.")
    if namesakes and subject not in namesakes:
        return subject, name, f"Another player is called {name} too: {identifier_of(namesakes[0])}."
    return subject, name, f"In offline mode the UUID comes from the name: they must join as {name}, capitals and all."
