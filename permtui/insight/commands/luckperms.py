"""LuckPerms' own commands, whose nodes follow their words: `/lp user Pip parent add` is `luckperms.user.parent.add`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeAlias

from permtui.insight.commands.command import Basis, Command, Need, NoNodeError, Typed
from permtui.insight.gates import Cure, Gate, Says
from permtui.model.dataset import Dataset
from permtui.model.platforms import Platform
from permtui.model.subjects import as_uuid
from permtui.support.text import did_you_mean

_Words: TypeAlias = "Mapping[str, _Words]"

LABELS = ("luckperms", "lp", "perm", "perms", "permission", "permissions")
PROXY_LABELS = {Platform.BUNGEE: ("luckpermsbungee", "lpb"), Platform.VELOCITY: ("luckpermsvelocity", "lpv")}


def _words(text: str, **longer: _Words) -> _Words:
    return {**{word: {} for word in text.split()}, **longer}


_PARENT = "info set settrack add remove addtemp removetemp clear cleartrack"
_PERMISSION = _words("info set unset settemp unsettemp check clear")
_META = _words(
    "info set unset settemp unsettemp clear "
    + " ".join(
        verb + temp + kind
        for verb in ("add", "set", "remove")
        for temp in ("", "temp")
        for kind in ("prefix", "suffix")
    )
)
_COMMANDS = _words(
    "sync networksync info editor verbose tree search import export reloadconfig bulkupdate applyedits trusteditor "
    "translations creategroup deletegroup listgroups createtrack deletetrack listtracks",
    user=_words(
        "info editor showtracks promote demote clear clone",
        permission=_PERMISSION,
        parent=_words(f"{_PARENT} switchprimarygroup"),
        meta=_META,
    ),
    group=_words(
        "info editor listmembers showtracks setweight setdisplayname clear rename clone",
        permission=_PERMISSION,
        parent=_words(_PARENT),
        meta=_META,
    ),
    track=_words("info editor append insert remove clear rename clone"),
    log=_words("recent userhistory grouphistory trackhistory search notify"),
)
_HOLDER_SHORTCUTS = {"p": "permission", "perm": "permission", "g": "parent", "group": "parent", "m": "meta"}
_SHORTCUTS: dict[tuple[str, ...], dict[str, str]] = {
    (): {"u": "user", "g": "group", "t": "track", "i": "info"},
    **{(holder,): {**_HOLDER_SHORTCUTS, "i": "info", "e": "editor"} for holder in ("user", "group")},
    **{(holder, part): {"i": "info"} for holder in ("user", "group") for part in ("permission", "parent", "meta")},
}


def luckperms_command(data: Dataset, typed: Typed) -> Command:
    words = list(typed.arguments)
    path: tuple[str, ...] = ()
    choices = _COMMANDS
    while choices:
        word = words.pop(0) if words else ""
        word = _SHORTCUTS.get(path, {}).get(word, word)
        if word not in choices:
            message = f"Each of LuckPerms' subcommands has its own node.{did_you_mean(word, choices)}"
            raise NoNodeError(message, "LuckPerms", _nodes_below(path, choices))
        path, choices = (*path, word), choices[word]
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


def _nodes_below(path: tuple[str, ...], choices: _Words) -> list[str]:
    if not choices:
        return [_node(path)]
    return sorted({node for word, further in choices.items() for node in _nodes_below((*path, word), further)})
