"""How servers learn of a save to a database. It follows LuckPerms' choice of a messaging service."""

from typing import NamedTuple

from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.layout import Layout, method_of, not_loaded, stores_in
from permtui.storage.luckperms.methods import method_named
from permtui.support.text import counted

_BROKERS = ("redis", "rabbitmq", "nats")
_PLATFORM_SERVICES = ("pluginmsg", "bungee", "velocity", "lilypad", "redisbungee", "custom")


class Messaging(NamedTuple):
    otherwise: str
    """What to say after a save that sent no message."""
    logs_here: bool
    when_told: str = ""
    """Empty unless permtui can send the message itself."""
    has_messenger: bool = False
    """Whether `networksync` reaches the other servers."""

    @property
    def through_database(self) -> bool:
        return bool(self.when_told)

    def notice(self, told: bool) -> str:
        return self.when_told if told else self.otherwise


def is_live(method: str, layout: Layout, config: Config) -> bool:
    """Return whether the server uses this store, as far as can be told. Of two H2 files it uses the newer kind."""
    if layout.is_copy and method_named(method).places:  # a copy's config still leads to the same database server
        return False
    if layout.config is None:
        return True
    usual = next((path for path in stores_in(layout.data) if method_of(path) == method), None)
    has_its_tables = not layout.names_other_tables(config.table_prefix())
    return method in config.methods() and layout.store in (None, usual) and has_its_tables


def messaging_of(method: str, layout: Layout, config: Config) -> Messaging:
    lp = f"/{layout.platform.traits.command}"
    logs_here = layout.config is None or layout.store is not None or config.methods().log == method
    if not is_live(method, layout, config):
        return Messaging(not_loaded(layout), logs_here)
    if method == "h2":
        return Messaging("The server is stopped, and will load this when it starts.", logs_here)
    minutes = config.sync_minutes()
    ending = f", or wait up to {counted(minutes, 'minute')}." if minutes > 0 else "."
    service = config.messaging()
    is_elsewhere = service in _PLATFORM_SERVICES or (service in _BROKERS and bool(config.flag(f"{service}.enabled")))
    if method == "sqlite":
        return Messaging(f"Run {lp} sync to load it{ending}", logs_here, has_messenger=is_elsewhere)
    by_command = f"Run {lp} networksync to load it{ending}"
    if layout.config is None:
        told = f"Servers that listen to the database have been told. With Redis or the like, run {lp} networksync."
        return Messaging(by_command, logs_here, told, has_messenger=True)
    if service in ("auto", method_named(method).messaging_service):
        return Messaging(by_command, logs_here, "Running servers have been told.", has_messenger=True)
    if is_elsewhere:
        return Messaging(by_command, logs_here, has_messenger=True)
    lacking = f"{service} is not enabled" if service in _BROKERS else f"{method} has no messenger"
    cause = f"With messaging-service: {service}, {lacking}, so no server was told."
    return Messaging(f"{cause} Run {lp} sync on each of them{ending}", logs_here)
