"""Finding the subject that an admin means by a name."""

import re

from permtui.model.accounts import FORMER, OFFLINE, ONLINE, in_use, kind_of, offline_id
from permtui.model.dataset import Dataset
from permtui.model.errors import UnknownSubjectError
from permtui.model.problems import Problem, Scope
from permtui.model.subjects import BUILT_IN_COLLECTIONS, as_uuid, collection_of, identifier_of
from permtui.support.text import did_you_mean, listed, shortened

_NOUNS = {"group": "group", "user": "player", "": "group or player"}
_MARKED_NAME = re.compile(rf"(.+) \((?:unused )?({OFFLINE}|{ONLINE}|Mojang|{FORMER})(?: UUID)?\)", re.IGNORECASE)


def resolve_subject(data: Dataset, text: str, thorough: bool = True) -> str:
    """Return the id for `collection:identifier`, or for a bare name or UUID that only one subject has."""
    collection, colon, name = (part.strip() for part in text.lower().partition(":"))
    if not colon:
        collection, name = "", collection
    matches = _matches(data, collection, name, thorough) if name else []
    if len(matches) == 1:
        return matches[0]
    if matches:
        return _one_of(data, text, name, matches)
    if reason := _why_it_may_be_hidden(data, collection, name):
        raise reason.as_error(f'So "{text}" cannot be found.')
    noun = _NOUNS.get(collection) if data.origin.is_luckperms else None
    shown = text.partition(":")[2].strip() if noun and collection else text
    advice = _suggestions(data, collection, name, thorough, bare=bool(noun) or not collection)
    raise UnknownSubjectError(f'No {noun or "subject"} is called "{shortened(shown)}".{advice}')


def namesakes(data: Dataset, subject: str) -> list[str]:
    """Return the other users who have this user's name."""
    name = data.record(subject).name.lower()
    if not name or collection_of(subject) != "user":
        return []
    return [other for other in _named(data, "user", name, thorough=False) if other != subject]


def _one_of(data: Dataset, text: str, name: str, matches: list[str]) -> str:
    """Pick the record that the server uses among several with one name, or raise an error that lists them."""
    typed = text.rpartition(":")[2].strip()
    # In offline mode Pip and PIP are two players. All lower case may be mere haste, and picks neither.
    if data.server.uses_offline_ids and typed != name and offline_id(typed) in matches:
        return offline_id(typed)
    if all(map(data.is_player, matches)) and (live := in_use(data.server, name, matches)):
        return live
    kinds = {subject: kind_of(subject) if data.is_player(subject) else "" for subject in sorted(matches)}
    differ = len(set(kinds.values()) - {""}) > 1
    choices = [f"{subject} ({kind})" if differ and kind else subject for subject, kind in kinds.items()]
    raise UnknownSubjectError(f'"{text}" could be {listed(choices, "or")}. Name one of them.', matches)


def _matches(data: Dataset, collection: str, name: str, thorough: bool) -> list[str]:
    uuid = as_uuid(name)
    if uuid and collection in ("", "user") and (data.find(f"user:{uuid}") or data.is_player(f"user:{uuid}")):
        return [f"user:{uuid}"]
    if (marked := _MARKED_NAME.fullmatch(name)) and data.origin.is_luckperms:
        named, kind = _named(data, collection, marked[1], thorough), marked[2].lower().replace("mojang", ONLINE)
        return [subject for subject in named if kind in (data.record(subject).mark, kind_of(subject))]
    subject = f"{collection}:{name}"
    if subject in data.records:
        return [subject]
    if collection == "defaults":
        known = {"default", *BUILT_IN_COLLECTIONS, *map(collection_of, data.records)}
        return [subject] if name in known else []
    return _named(data, collection, name, thorough)


def _named(data: Dataset, collection: str, name: str, thorough: bool) -> list[str]:
    found = [
        subject
        for subject, record in data.records.items()
        if name in (identifier_of(subject), record.name.lower()) and collection in ("", collection_of(subject))
    ]
    if collection in ("", "user"):
        found += data.players.named(name, thorough)
    # `default` is a group to everyone who types it, never the service's default subject.
    return list(dict.fromkeys([s for s in found if collection_of(s) != "defaults"] or found))


def _why_it_may_be_hidden(data: Dataset, collection: str, name: str) -> Problem | None:
    scopes = {Scope.EVERYTHING, Scope.USERS} if collection in ("", "user") else {Scope.EVERYTHING}
    for problem in data.problems:
        about_it = identifier_of(problem.subject) == name and collection in ("", collection_of(problem.subject))
        if problem.scope in scopes or (about_it and name):
            return problem
    return None


def _suggestions(data: Dataset, collection: str, name: str, thorough: bool, bare: bool) -> str:
    """Return a sentence that offers similar names. With `bare`, they are shown without their collection."""
    with_players = thorough and collection in ("", "user")
    records = [*data.at_hand(), *data.players.search(name[:3], 500)] if with_players else data.records.values()
    names = [(record, record.name or record.identifier) for record in records if collection in ("", record.collection)]
    akin = [known if bare else record.title for record, known in names if _akin(known.lower(), name)]
    return did_you_mean(name if bare else f"{collection}:{name}", akin, 3)


def _akin(known: str, name: str) -> bool:
    """Return whether two names share most letters. This cheap test keeps difflib from seeing 50,000 names."""
    return len(set(known) & set(name)) * 3 >= len(set(name)) * 2
