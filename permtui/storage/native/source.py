"""A folder in permtui's own format."""

from collections.abc import Collection
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.actions import Action
from permtui.model.contexts import Contexts
from permtui.model.dataset import ActiveContext, Dataset, Origin
from permtui.model.descriptions import Description, Descriptions
from permtui.model.entries import Entry, permission_entry
from permtui.model.errors import DataError
from permtui.model.plugins import Plugin
from permtui.model.problems import Problem, Scope, Severity, unreadable
from permtui.model.subjects import SERVICE_DEFAULTS, Record, collection_of, identifier_of
from permtui.storage.documents import strict
from permtui.storage.documents.tree import Node, Scalar, is_null
from permtui.storage.file_cache import FileCache, taken
from permtui.storage.native.companions import YAML_SUFFIXES, Companions, yaml_file
from permtui.storage.native.subject_reader import read_layer, read_subject
from permtui.storage.saving.recovery import recover_on_open
from permtui.storage.source import Stores, Unwritable, Writer
from permtui.support.progress import StepProgress

if TYPE_CHECKING:
    from permtui.storage.saving.file_edits import RecordFile
    from permtui.storage.saving.file_writer import FileWriter

FORMAT = 1


def is_native(folder: Path) -> bool:
    return yaml_file(folder, "permtui").exists() or (folder / "subjects").is_dir()


class NativeSource:
    def __init__(self, root: Path, session: Path | None, read_only: bool) -> None:
        self.root = root
        self.server: Path | None = None
        self.identity = str(root)
        self._files = FileCache(root)
        self._companions = Companions(self._files, root, session)
        self._recovery = recover_on_open(root, read_only)
        self._paths: dict[str, Path] = {}
        self._collections: list[Path] = []
        self._last: tuple[object, Dataset] | None = None

    @property
    def expectations_path(self) -> Path:
        return self._companions.expectations_path

    def stores(self) -> Stores:
        return Stores(*[self.identity] * len(Stores._fields))

    def rivals(self, since: float) -> list[Path] | None:
        return []

    def actions(self, subject: str | None, most: int) -> list[Action]:
        return []

    def read(self, changed: Collection[Path] | None = ()) -> Dataset:
        if not is_native(self.root):
            raise DataError("The folder, or all the data in it, is gone.", str(self.root))
        files = self._files
        files.expect_changes(changed)
        problems = list(self._recovery)
        config = yaml_file(self.root, "permtui")
        contexts = taken(files.get(config, _read_config, Scope.EVERYTHING), problems) or ()
        records = self._subjects(problems)
        descriptions = self._plugins(records, problems)
        records.setdefault(SERVICE_DEFAULTS, Record(SERVICE_DEFAULTS, stored=False))
        data = Dataset(
            records,
            origin=Origin(self.root.name, "permtui files"),
            descriptions=descriptions,
            static_contexts=tuple(ActiveContext(*pair, config.name) for pair in contexts),
            problems=tuple(problems),
        )
        data = self._companions.laid_over(data).with_role_templates()
        version = (files.version, data.problems)
        if self._last is None or self._last[0] != version:
            self._last = (version, data)
        return self._last[1]

    def load_players(self, progress: StepProgress) -> None:
        """Do nothing: `read` leaves no one out, since here any subject can be a parent."""

    def folders(self) -> list[Path]:
        own = [self.root.parent, self.root / "subjects", self.root / "plugins", *self._collections]
        return own + self._companions.folders + self._files.link_folders

    def has_news(self) -> bool:
        return self._files.unsettled

    def writer(self, subject: str) -> Writer | Unwritable:
        return self._writer.unless_unwritable(subject)

    def close(self) -> None:
        """Do nothing, since nothing is held open."""

    def _subjects(self, problems: list[Problem]) -> dict[str, Record]:
        files = self._files
        records: dict[str, Record] = {}
        paths: dict[str, Path] = {}
        found = files.listing(self.root / "subjects", problems, Scope.EVERYTHING)
        self._collections = [path for path in found if path.is_dir() or path.is_symlink()]
        for path in filter(_is_yaml, found):
            problems.append(
                _ignored(files.name(path), f"Move it into a collection, such as subjects/user/{path.name}.")
            )
        for folder in self._collections:
            for path in filter(_is_yaml, files.listing(folder, problems, Scope.EVERYTHING)):
                subject, name = f"{folder.name}:{path.stem}".lower(), files.name(path)
                if collection_of(subject) == "role-template":
                    problems.append(_ignored(name, "Role templates come from the roles in plugins' descriptions."))
                elif subject in paths:
                    twice = DataError(f"{files.name(paths[subject])} holds {subject} too. Keep one of them.")
                    records[subject] = records[subject]._replace(
                        fault=unreadable(twice, name)._replace(subject=subject)
                    )
                elif record := files.record(path, subject, partial(_read_subject, subject, name, path.stem)):
                    records[subject], paths[subject] = record, path
        self._paths = paths
        return records

    def _plugins(self, records: dict[str, Record], problems: list[Problem]) -> Descriptions:
        files = self._files
        descriptions, plugins = [], []
        for path in filter(_is_yaml, files.listing(self.root / "plugins", problems, Scope.DEFAULTS)):
            read = partial(read_plugin, plugin_id=path.stem, file=files.name(path))
            if plugin := taken(files.get(path, read, Scope.DEFAULTS), problems):
                descriptions += plugin.descriptions
                plugins.append(plugin.plugin)
                for subject, entries in plugin.defaults.items():
                    record = records.get(subject) or Record(subject, stored=False)
                    records[subject] = record._replace(transient=record.transient + entries)
        return Descriptions(descriptions, plugins)

    @cached_property
    def _writer(self) -> "FileWriter":
        """Return the writer. It is loaded at the first need, so that it never delays the first answer."""
        from permtui.storage.saving.file_writer import FileWriter

        return FileWriter(self.root, self._files.name, self._locate)

    def _locate(self, subject: str) -> "RecordFile":
        from permtui.storage.native.subject_writer import SubjectFile

        collection = collection_of(subject)
        folder = next(
            (f for f in self._collections if f.name.lower() == collection), self.root / "subjects" / collection
        )
        return SubjectFile(self._paths.get(subject) or yaml_file(folder, identifier_of(subject)), subject)


def _read_subject(subject: str, file: str, spelling: str, content: bytes) -> Record:
    return read_subject(strict.parse_own(content), subject, file, spelling)


def _read_config(content: bytes) -> Contexts:
    found = strict.fields(strict.parse_own(content), "permtui.yml", ("format", "contexts"))
    if "format" in found and (version := strict.word(found["format"], '"format"')) != str(FORMAT):
        advice = "Upgrade permtui." if version.isdigit() and int(version[:9]) > FORMAT else f'Write "format: {FORMAT}".'
        raise DataError(f"This permtui reads format {FORMAT}, not {version}. {advice}", line=found["format"].line)
    return strict.contexts(found.get("contexts"), '"contexts"')


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in YAML_SUFFIXES


def _ignored(file: str, advice: str) -> Problem:
    return Problem("misread", Severity.WARNING, f"This file is not read. {advice}", file)


class PluginFile(NamedTuple):
    """This is what a plugin registers at start-up, as plugins/<id>.yml says."""

    plugin: Plugin
    descriptions: list[Description]
    defaults: dict[str, tuple[Entry, ...]]
    """Transient entries, by default subject."""


def read_plugin(content: bytes, plugin_id: str, file: str) -> PluginFile:
    found = strict.fields(strict.parse_own(content), "A plugin", ("name", "version", "descriptions", "defaults"))
    name = strict.text(found.get("name"), "The name") or plugin_id
    version = strict.text(found.get("version"), "The version")
    owner = f"{name} {version}".strip()
    described = strict.pairs(found.get("descriptions"), '"descriptions"')
    defaults = strict.pairs(found.get("defaults"), '"defaults"')
    descriptions = [_description(key, value, owner, file) for key, value in described]
    layers = {
        f"defaults:{key.text.strip().lower()}": read_layer(value, "A default subject", file) for key, value in defaults
    }
    if given := tuple(_default_entry(one) for one in descriptions if one.default is not None and one.stem):
        layers[SERVICE_DEFAULTS] = (*layers.get(SERVICE_DEFAULTS, ()), *given)
    return PluginFile(Plugin(name, file, version=version), descriptions, layers)


def _default_entry(description: Description) -> Entry:
    entry = permission_entry(description.stem, bool(description.default))
    return entry._replace(file=description.file, line=description.line)


def _description(key: Scalar, node: Node, owner: str, file: str) -> Description:
    if isinstance(node, Scalar):
        return Description(key.text.strip(), "" if is_null(node) else node.text, owner, {}, file, key.line)
    found = strict.fields(node, "A description", ("description", "roles", "default"))
    assigned = strict.pairs(found.get("roles"), '"roles"')
    roles = {role.text.strip().lower(): strict.boolean(value, f'The role "{role.text}"') for role, value in assigned}
    text = strict.text(found.get("description"), "A description")
    default = strict.boolean(found["default"], '"default"') if "default" in found else None
    return Description(key.text.strip(), text.strip(), owner, roles, file, key.line, default=default)
