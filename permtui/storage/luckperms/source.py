"""A LuckPerms installation: its config picks the stores, and its platform adds what lies around them."""

import re
from collections.abc import Collection, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from permtui.model.actions import Action
from permtui.model.dataset import ActiveContext, Dataset, Origin
from permtui.model.descriptions import Descriptions
from permtui.model.directory import Directory
from permtui.model.errors import DataError
from permtui.model.platforms import Platform
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.settings import Settings
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of
from permtui.storage.file_cache import FileCache, taken
from permtui.storage.luckperms.config import Config, ContextsFile, read_contexts_file
from permtui.storage.luckperms.files.file_stores import FileStore
from permtui.storage.luckperms.layout import Layout, method_of, stores_in
from permtui.storage.luckperms.methods import Methods, method_named, share_a_place
from permtui.storage.luckperms.open_store import SideStore, open_store
from permtui.storage.luckperms.other_stores import named_stores, rival_stores, unused_stores
from permtui.storage.luckperms.players import Naming, Players
from permtui.storage.luckperms.settings import read_settings
from permtui.storage.luckperms.store import Store
from permtui.storage.native.companions import Companions
from permtui.storage.saving.recovery import recover_on_open
from permtui.storage.server.declarations import read_declarations
from permtui.storage.server.names import Names
from permtui.storage.server.plugin_folder import PluginFolder
from permtui.storage.server.surroundings import ServerFiles, Surroundings, read_surroundings
from permtui.storage.source import Stores, Unwritable, Writer
from permtui.support.pacing import lazy
from permtui.support.progress import StepProgress

# Each is imported where it is used, so that the first answer does not wait for the writers.
if TYPE_CHECKING:
    from permtui.storage.luckperms.files.sponge_data import SpongeData
    from permtui.storage.saving.file_edits import RecordFile, TracksFile
    from permtui.storage.saving.file_writer import FileWriter


class LuckPermsSource:
    def __init__(self, layout: Layout, identity: str, session: Path | None, read_only: bool) -> None:
        self.root = layout.root
        self.server = layout.server
        self.identity = identity
        self.layout = layout
        self._files = FileCache(layout.root)
        self._companions = Companions(self._files, layout.opened, session)
        self._recovery = recover_on_open(layout.data, read_only)
        self._read_only = read_only
        self._players = Players()
        self._learnt: Names | None = None
        self._plugins = PluginFolder(layout.server)
        self.config = Config()
        self._stores: dict[str, Store] = {}
        self._stores_key: object = None
        self.methods = Methods.all("")
        self._named_operators: tuple[object, frozenset[str]] = (None, frozenset())
        self._last: tuple[object, Dataset] | None = None

    @property
    def expectations_path(self) -> Path:
        return self._companions.expectations_path

    def stores(self) -> Stores:
        return named_stores(self.layout, self.methods, self._stores)

    def rivals(self, since: float) -> list[Path] | None:
        return rival_stores(self.layout, self.config, self.methods, self._stores[self.methods.group], since)

    def actions(self, subject: str | None, most: int) -> list[Action]:
        return self._stores[self.methods.log].actions(subject, most)

    def learn_name(self, subject: str, name: str) -> None:
        """Name a player whom the data does not name. The next `read` has it."""
        known = self._learnt.everyone if self._learnt else {}
        if known.get(subject) != name:
            self._learnt = Names({**known, subject: name})

    def read(self, changed: Collection[Path] | None = ()) -> Dataset:
        layout, files = self.layout, self._files
        if not layout.data.is_dir():
            raise DataError("The folder is gone.", str(layout.data))
        files.expect_changes(changed)
        for store in self._stores.values() if changed is None else ():
            store.expect_anything()
        problems = list(self._recovery)
        self._read_config(problems)
        records = {DEFAULT_GROUP: Record(DEFAULT_GROUP, stored=False), **self._groups(problems)}
        stores, methods = self._stores, self.methods
        problems += unused_stores(layout, methods, files.name)
        if layout.platform is Platform.SPONGE:
            records |= self._sponge_data.read(problems)
        settings = read_settings(self.config, layout.platform)
        server_files = ServerFiles(files, layout.server, problems) if layout.server else None
        around = read_surroundings(server_files, layout.platform) if server_files else Surroundings()
        paper_plugins = around.server.reads_paper_plugins
        declared = read_declarations(server_files, settings, paper_plugins, self._plugins.descriptor_cache)
        players = self._players.directory(stores[methods.user].users(problems), self._naming(around), changed)
        contexts = self._contexts_file(problems)
        data = Dataset(
            records,
            players,
            self._origin(contexts),
            settings,
            Descriptions(declared.descriptions),
            {declaration.key: declaration for declaration in declared.declarations},
            stores[methods.track].tracks(problems),
            self._operators(around, players),
            _static_contexts(settings, contexts),
            problems=tuple(dict.fromkeys([*problems, *self.config.problems.values()])),
            plugins=self._plugins.read(layout.platform, paper_plugins),
            server=around.server,
        )
        data = self._companions.laid_over(data)
        versions = [store.version() for store in stores.values()]
        version = (files.version, data.players, data.problems, data.plugins, settings, data.server, versions)
        if self._last is None or self._last[0] != version:
            self._last = (version, data)
        return self._last[1]

    def load_players(self, progress: StepProgress) -> None:
        self._players.load(progress)

    def folders(self) -> list[Path]:
        layout = self.layout
        folders = [*self._companions.folders, *self._files.link_folders, *self._plugins.folders]
        if not layout.url:
            folders += [layout.root.parent, layout.root, layout.data.parent, layout.data]
        folders += [layout.config.parent] if layout.config else []
        folders += self._sponge_data.folders if layout.platform is Platform.SPONGE else []
        return folders + [folder for store in self._stores.values() for folder in store.folders()]

    def has_news(self) -> bool:
        return any([self._files.unsettled, *(store.has_news() for store in list(self._stores.values()))])

    def writer(self, subject: str) -> Writer | Unwritable:
        store = self._store_of(subject)
        if store is None:
            if self.layout.platform is not Platform.SPONGE:
                return Unwritable("On this platform LuckPerms stores only users and groups.")
            if self.methods.group == "export":
                return Unwritable("An export is a copy.")
        elif store.refusal or not isinstance(store, FileStore):
            return store.writer(subject)
        return self._file_writer.unless_unwritable(subject)

    def close(self) -> None:
        for store in self._stores.values():
            store.close()

    def _read_config(self, problems: list[Problem]) -> None:
        path = self.layout.config
        if path is None:
            return
        name = self._files.name(path)
        parse = partial(Config.parse, file=name, platform=self.layout.platform, home=self.layout.home)
        config, fault = self._files.get(path, parse, Scope.EVERYTHING)
        if config is None:
            raise DataError(fault.message if fault else "The config is gone.", name, fault.line if fault else 0)
        problems += [fault] if fault else []
        self.config = config

    def _groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        try:
            self._open_stores(problems)
            return self._stores[self.methods.group].groups(problems)
        except DataError as error:
            from permtui.storage.luckperms.nearby import naming_exports

            # Once it has been open, the last good data is in use, which is newer than any export.
            raise (error if self._last else naming_exports(error, self.layout)) from None

    def _open_stores(self, problems: list[Problem]) -> None:
        layout, config = self.layout, self.config
        methods = self._chosen_methods(problems)
        connection = config.connection()
        if are_new := (methods, connection) != self._stores_key:
            stores = {method: open_store(method, layout, config, self._files) for method in {*methods[:2]}}
            for method in {*methods[2:]} - stores.keys():
                opening = partial(open_store, method, layout, config, self._files)
                stores[method] = SideStore(opening, holds_tracks=method == methods.track)
            self.close()
            self._stores, self.methods, self._stores_key = stores, methods, (methods, connection)
        for store in self._stores.values():
            store.refresh(problems)
            if are_new and not self._read_only:
                store.clear_leftovers()

    def _chosen_methods(self, problems: list[Problem]) -> Methods:
        layout = self.layout
        if layout.url:
            return Methods.all("url")
        live = self.config.methods() if layout.config else None
        if layout.store is None and live:
            return live
        candidates = [layout.store] if layout.store else stores_in(layout.data)
        if len(candidates) != 1:
            names = " or ".join(path.name for path in candidates) or "a store"
            raise DataError(f"With no config to say which store is live, open {names} by its path.", str(layout.data))
        method = method_of(candidates[0])
        if live is None or method == "export":
            return Methods.all(method)
        same = [used for used in live[:3] if share_a_place(used, method)]
        if same and candidates[0] in stores_in(layout.data):
            return Methods.all(same[0])
        message = f"This is not the live store: the server is set to {live.group}."
        problems.append(Problem("misread", Severity.WARNING, message, self._files.name(candidates[0])))
        return Methods.all(method)

    def _naming(self, around: Surroundings) -> Naming:
        """Gather the lists of players' names.

        The server's own list comes first: it is the freshest, and has the capitals.
        """
        methods = self.methods
        stored = self._stores[methods.uuid].names(holds_users=methods.uuid == methods.user)
        lists = (around.recent, stored, around.operators, self._learnt)
        return Naming([names for names in lists if names], around.server)

    def _operators(self, around: Surroundings, players: Directory) -> frozenset[str]:
        if around.operators:
            return frozenset(around.operators.everyone)
        # Finding a player by name alone can mean reading every file, so it is not done again for nothing.
        asked = (around.operator_names, players)
        if asked != self._named_operators[0]:
            found = frozenset(subject for name in around.operator_names for subject in players.named(name, True))
            self._named_operators = (asked, found)
        return self._named_operators[1]

    def _contexts_file(self, problems: list[Problem]) -> ContextsFile:
        if self.layout.url:
            return ContextsFile()
        path = self.layout.data / "contexts.json"
        return taken(self._files.get(path, read_contexts_file, Scope.EVERYTHING), problems) or ContextsFile()

    def _origin(self, contexts: ContextsFile) -> Origin:
        layout, methods = self.layout, self.methods
        labels = {method: self._stores[method].label for method in (methods.group, methods.user)}
        store = labels[methods.group]
        if methods.user != methods.group:
            store = f"groups in {store}, users in {labels[methods.user]}"
        name = self.identity.rpartition("/")[2] if layout.url or methods.group == "export" else self.root.name
        platform = "" if layout.platform is Platform.OTHER else layout.platform.traits.label
        is_local = bool(method_named(methods.group).places)
        return Origin(name, store, platform, True, contexts.for_commands, not is_local, (methods.group, methods.user))

    def _store_of(self, subject: str) -> Store | None:
        methods = self.methods
        method = {"user": methods.user, "group": methods.group, "track": methods.track}.get(collection_of(subject))
        store = self._stores[method] if method else None
        return (store.opened or store) if isinstance(store, SideStore) else store

    def _locate(self, subject: str) -> "RecordFile":
        store = self._store_of(subject)
        return store.locate(subject) if isinstance(store, FileStore) else self._sponge_data.locate(subject)

    def _locate_track(self, subject: str) -> "TracksFile":
        store = self._store_of(subject)
        assert isinstance(store, FileStore), "only a file store hands its tracks to the file writer"
        return store.locate_track(subject)

    @lazy
    def _sponge_data(self) -> "SpongeData":
        from permtui.storage.luckperms.files.sponge_data import SpongeData

        return SpongeData(self._files, self.layout.data / "sponge-data")

    @lazy
    def _file_writer(self) -> "FileWriter":
        from permtui.storage.luckperms.reload_advice import ReloadAdvice
        from permtui.storage.saving.file_writer import FileWriter

        def audience() -> ReloadAdvice:
            return ReloadAdvice(self.layout, self.config, self.methods)

        return FileWriter(self.layout.data, self._files.name, self._locate, audience, self._locate_track)


def _static_contexts(settings: Settings, contexts: ContextsFile) -> tuple[ActiveContext, ...]:
    if not settings.sets_static_contexts:
        return ()
    source = re.sub(r":\d+$", "", settings.sources.get("server", ""))
    named = [ActiveContext("server", settings.server, source)] if settings.server.strip() not in ("global", "") else []
    return (*named, *(ActiveContext(*pair, "contexts.json") for pair in contexts.static))
