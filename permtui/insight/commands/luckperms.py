"""LuckPerms' own commands, whose nodes follow their words: `/lp user Pip parent add` is `luckperms.user.parent.add`."""

from dataclasses import replace

from permtui.insight.commands.command import Basis, Command, Need, NoNodeError, Typed
from permtui.insight.gates import Cure, Gate, Says
from permtui.model.dataset import Dataset
from permtui.model.platforms import Platform
from permtui.model.registered.luckperms import NODES, SHORT_COMMANDS, SHORT_TOPICS
from permtui.model.subjects import as_uuid
from permtui.support.text import did_you_mean

LABELS = ("luckperms", "lp", "perm", "perms", "permission", "permissions")
PROXY_LABELS = {Platform.BUNGEE: ("luckpermsbungee", "lpb"), Platform.VELOCITY: ("luckpermsvelocity", "lpv")}
_PATHS = [
    ("networksync",),
    *(tuple(node.split(".")[1:]) for node in NODES if not node.startswith(("luckperms.sponge.", "luckperms.verbose."))),
]
"""The fixed words of each subcommand."""
_SHORTCUTS: dict[tuple[str, ...], dict[str, str]] = {
    (): {**SHORT_COMMANDS, "i": "info"},
    **{(holder,): {**SHORT_TOPICS, "i": "info", "e": "editor"} for holder in ("user", "group")},
    **{(holder, part): {"i": "info"} for holder in ("user", "group") for part in ("permission", "parent", "meta")},
}


def luckperms_command(data: Dataset, typed: Typed) -> Command:
    words = list(typed.arguments)
    path: tuple[str, ...] = ()
    while choices := {longer[len(path)] for longer in _paths_from(path) if longer != path}:
        word = words.pop(0) if words else ""
        word = _SHORTCUTS.get(path, {}).get(word, word)
        if word not in choices:
            message = f"Each of LuckPerms' subcommands has its own node.{did_you_mean(word, choices)}"
            raise NoNodeError(message, "LuckPerms", sorted(set(map(_node, _paths_from(path)))))
        path = (*path, word)
        if path in (("user",), ("group",), ("track",)):
            del words[:1]  # its name
    identity = f"/{typed.label} {' '.join(path)} is LuckPerms' command"
    needs = [Need((_node(path),))]
    if path == ("verbose",) and _runs_as_another(typed, words):
        needs.append(Need(("luckperms.verbose.command.others",), "for a command run as another player"))
    command = Command(typed.label, "luckperms", "LuckPerms", Basis.KNOWN, tuple(needs), identity, "Manage permissions")
    name = (typed.as_written or typed.arguments)[1] if path[0] == "user" else ""
    is_refused = name and not as_uuid(name) and not data.settings.accepts_name(name)
    return command._replace(gates=(_refused_name(data, name),)) if is_refused else command


def _runs_as_another(typed: Typed, words: list[str]) -> bool:
    mode, name, *_ = (*words, "", "")
    return mode in ("command", "cmd") and name not in ("", "me", "self") and not typed.names_sender(name)


def _refused_name(data: Dataset, name: str) -> Gate:
    cures = [Cure("Name the player by UUID")]
    why = "a name has 16 characters at most"
    if replace(data.settings, allows_invalid_names=True).accepts_name(name):
        why = "without allow-invalid-usernames: true, a name has only letters, digits and _"
        cures.append(Cure("Set allow-invalid-usernames: true in LuckPerms' config"))
    return Gate("player-name", Says.REFUSES, f'It does not take "{name}": {why}.', "LuckPerms", cures=tuple(cures))


def _node(path: tuple[str, ...]) -> str:
    return "luckperms.sync" if path == ("networksync",) else ".".join(("luckperms", *path))


def _paths_from(start: tuple[str, ...]) -> list[tuple[str, ...]]:
    return [path for path in _PATHS if path[: len(start)] == start]
