"""One name can have two records: under Mojang's UUID, and under the one that offline mode makes of the name."""

from collections.abc import Sequence

from permtui.model.server import Server
from permtui.model.subjects import Record, as_uuid

OFFLINE, ONLINE, FORMER = "offline", "online", "former"
_VERSION_AT = len("user:xxxxxxxx-xxxx-")


def offline_id(name: str) -> str:
    """Return the id that offline mode makes of a name. Its capitals count."""
    import hashlib

    digest = bytearray(hashlib.md5(f"OfflinePlayer:{name}".encode(errors="replace"), usedforsecurity=False).digest())
    digest[6] = digest[6] & 0x0F | 0x30
    digest[8] = digest[8] & 0x3F | 0x80
    return f"user:{as_uuid(digest.hex())}"


def kind_of(subject: str) -> str:
    """Return `offline` or `online` by the UUID's version, or nothing for another, such as a Bedrock player's."""
    return {"3": OFFLINE, "4": ONLINE}.get(subject[_VERSION_AT : _VERSION_AT + 1], "")


def in_use(server: Server, name: str, subjects: Sequence[str]) -> str | None:
    """Return which of the players with this name the server would load, if its files tell."""
    if used_kind := _used_kind(server):
        subjects = [subject for subject in subjects if kind_of(subject) in (used_kind, "")] or subjects
    if len(subjects) > 1:
        subjects = [subject for subject in subjects if subject in server.recent_players.get(name.lower(), ())]
    return subjects[0] if len(subjects) == 1 else None


def forwarding_advice(server: Server, unused: Record) -> str:
    """Return what to check if an offline server passes over a player's online record, or else nothing."""
    if not server.uses_offline_ids or unused.mark != ONLINE:
        return ""
    setting = "settings.bungeecord in spigot.yml, or proxies.velocity in Paper's config"
    cure = "install a forwarding mod" if server.is_paper is None else f"turn on {setting}"
    return f" If a proxy is in front of it, the server is not told the real UUID: {cure}."


def marked(record: Record, server: Server) -> Record:
    """Return the record, with a mark if the server does not use it for its name. This reads no other player."""
    mark = _mark(record, server) if record.name and server.found else ""
    return record if mark == record.mark else record._replace(mark=mark)


def _mark(record: Record, server: Server) -> str:
    kind, used_kind = kind_of(record.id), _used_kind(server)
    recent = server.recent_players.get(record.name.lower(), ())
    # Login plugins give some players their online UUID on an offline server, and usercache.json then shows it.
    if kind and used_kind and kind != used_kind and not (kind == ONLINE and recent == (record.id,)):
        return kind
    others = [other for other in recent if other != record.id]
    live = in_use(server, record.name, [record.id, *others]) if others else None
    if live is None or live == record.id:
        return ""
    return kind if kind and kind != kind_of(live) else FORMER


def _used_kind(server: Server) -> str:
    if server.behind_proxy or server.online_mode is None:
        return ""
    return ONLINE if server.online_mode else OFFLINE
