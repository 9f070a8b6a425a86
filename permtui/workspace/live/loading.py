"""After permtui has written a store itself: making a running server load it."""

from collections.abc import Sequence

from permtui.model.changes import Change
from permtui.model.subjects import collection_of
from permtui.storage.console.base import ConsoleError
from permtui.storage.luckperms.commands import Words, command_line
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.support.text import listed
from permtui.workspace.live.link import open_link
from permtui.workspace.live.route import Route
from permtui.workspace.workspace import Workspace

_SHARED_DATABASES = {"mariadb", "mysql", "postgresql"}
_SPONGE_DATA = "sponge-data"


def _loading_commands(workspace: Workspace, changes: Sequence[Change], notice: str | None = None) -> list[Words]:
    """Even a server that watches its files is told, since it ignores them for some seconds after each load.

    The `notice` of a save that has been made shows whether it could leave a message in the database.
    """
    source = workspace.source
    if not isinstance(source, LuckPermsSource):
        return []
    methods = _methods(source, changes) - {_SPONGE_DATA, "h2"}
    sync = ["sync"]
    if shared := methods & _SHARED_DATABASES:
        from permtui.storage.luckperms.sql.notices import messaging_of

        messaging = messaging_of(min(shared), source.layout, source.config)
        if messaging.through_database and (notice is None or messaging.when_told in notice):
            methods -= shared
        sync = ["networksync"] if messaging.has_messenger else sync
    # `sync` alone leaves a combined file of users unread, and the server's next save would then erase the edit.
    reading = [["search", "permtui"]] if any(method.endswith("-combined") for method in methods) else []
    return [*reading, sync] if methods else []


def loading_lines(workspace: Workspace, route: Route, changes: Sequence[Change]) -> list[str]:
    commands = _loading_commands(workspace, changes) if route.console and not route.refusal else []
    return [command_line(workspace.data.settings.platform.traits.command, words) for words in commands]


def have_loaded(workspace: Workspace, route: Route, changes: Sequence[Change], advice: str) -> tuple[str, list[str]]:
    """What to tell the admin in place of the store's `advice`, and the lines that were sent.

    The save stands whatever happens here, so a console that fails is only told of.
    """
    source, commands = workspace.source, _loading_commands(workspace, changes, advice)
    if not commands or not isinstance(source, LuckPermsSource):
        return advice, []
    methods = _methods(source, changes)
    is_shared = bool(methods & _SHARED_DATABASES)
    if route.is_stopped and not is_shared:
        return "The server is stopped, and will load this when it starts.", []
    if not route.console:
        return advice, []
    sent: list[str] = []
    try:
        with open_link(workspace, route) as link:
            sent = link.sent
            for words in commands:
                link.send(words)
    except ConsoleError as error:
        return f"{error} {advice}", sent
    notice = f"Sent {listed((f'`{line}`' for line in sent), 'and then')} through {link.via}, so the server loads it."
    if is_shared and ["networksync"] not in commands:
        notice += " With no messenger, any other server on this database needs the same."
    return f"{notice} {advice}" if _SPONGE_DATA in methods else notice, sent


def _methods(source: LuckPermsSource, changes: Sequence[Change]) -> set[str]:
    """The storage methods that the changes go to."""
    methods = {"user": source.methods.user, "group": source.methods.group, "track": source.methods.track}
    return {methods.get(kind, _SPONGE_DATA) for kind in {collection_of(change.subject) for change in changes}}
