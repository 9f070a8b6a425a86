"""What the writers of the different record formats share."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.changes import surplus
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record
from permtui.storage.documents.json_reader import without_stutter
from permtui.storage.documents.splicing import DocumentEditor, SpliceError, position_of, put
from permtui.storage.documents.tree import Map, Plain, Seq, Site

_MOST_ANCHORS_TRIED = 20
_LONG_LIST = 10

if TYPE_CHECKING:
    from permtui.storage.documents.yaml_editor import YamlEditor


class Revision(NamedTuple):
    """A revision is a record as its file has it, and as it is to be."""

    old: Record
    new: Record


class Splicer(ABC):
    """A splicer brings a record's text to hold the wanted entries, one small edit at a time."""

    def __init__(self, editor: DocumentEditor) -> None:
        self.editor = editor

    @abstractmethod
    def sites(self) -> list[Site]:
        """Read afresh, since each edit moves the text."""

    @abstractmethod
    def add(self, entry: Entry) -> None: ...

    @abstractmethod
    def replace(self, site: Site, entry: Entry) -> None: ...

    def succession(self, entry: Entry) -> object:
        """Return a key that is equal for an entry that leaves and the one that is written in its place."""
        return entry.slot

    def remove(self, site: Site) -> None:
        self.editor.remove(site.container, position_of(site.container, site.node))

    def replace_all(self, pairs: Sequence[tuple[Entry, Entry]]) -> None:
        sites = self._sites_of_a_list([old for old, new in pairs if new.kind is Kind.PERMISSION])
        with self.editor.together():
            for old, new in pairs:
                if old in sites and new.kind is Kind.PERMISSION:
                    self.replace(sites[old], new)
        for old, new in pairs:
            if old not in sites or new.kind is not Kind.PERMISSION:
                self.replace(self.site_of(old), new)

    def remove_all(self, entries: Sequence[Entry]) -> None:
        # The last of a section goes by itself, since a comma or the emptied section may have to go with it.
        sites = {entry: site for entry, site in self._sites_of_a_list(entries).items() if not _is_last(site)}
        with self.editor.together():
            for site in sites.values():
                self.editor.remove(site.container, position_of(site.container, site.node))
        for entry in entries:
            if entry not in sites:
                self.remove(self.site_of(entry))

    def add_all(self, entries: Sequence[Entry]) -> None:
        for (kind, _), run in groupby(entries, key=lambda entry: (entry.kind, entry.contexts)):
            # The first makes the section, and the others of a list are all written at its end.
            first, *others = run
            self.add(first)
            with self.editor.together() if kind is Kind.PERMISSION and len(others) >= _LONG_LIST else nullcontext():
                for entry in others:
                    self.add(entry)

    def _sites_of_a_list(self, entries: Sequence[Entry]) -> dict[Entry, Site]:
        """Find the permissions of a long list, which are edited together lest the file be parsed for each."""
        if len(entries) < _LONG_LIST:
            return {}
        sites = {site.entry.meaning: site for site in self.sites()}
        counts = Counter(entry.meaning for entry in entries)
        wanted = (entry for entry in entries if entry.kind is Kind.PERMISSION and counts[entry.meaning] == 1)
        return {entry: sites[entry.meaning] for entry in wanted if entry.meaning in sites}

    def successor(self, old: Entry, arriving: Sequence[Entry]) -> Entry | None:
        wanted = self.succession(old)
        return next((new for new in arriving if self.succession(new) == wanted), None)

    def site_of(self, entry: Entry) -> Site:
        for site in reversed(self.sites()):
            if site.entry.key == entry.key and site.entry.meaning == entry.meaning:
                return site
        raise SpliceError("the entry is shared through a YAML alias")

    def reconcile(self, wanted: Sequence[Entry]) -> None:
        present = [site.entry for site in self.sites()]
        arriving = surplus(wanted, present)
        leaving, replaced = [], []
        for old in surplus(present, wanted):
            if successor := self.successor(old, arriving):
                arriving.remove(successor)
                replaced.append((old, successor))
            else:
                leaving.append(old)
        self.replace_all(replaced)
        self.remove_all(leaving)
        self.add_all(arriving)

    def extend(self, owner: Map | None, section: str, addition: list[Plain] | dict[str, Plain]) -> None:
        """Add one item or pair to a section of the map, making the section, or the document's map, if need be."""
        existing = owner.get(section) if owner else None
        if owner is None:
            self.editor.start({section: addition})
        elif existing is None:
            put(self.editor, owner, section, addition)
        elif isinstance(existing, Seq) and isinstance(addition, list):
            self.editor.append(existing, addition[0])
        elif isinstance(existing, Map) and isinstance(addition, dict):
            self.editor.insert(existing, *next(iter(addition.items())))
        else:
            raise SpliceError(f'"{section}" is not a {"list" if isinstance(addition, list) else "map"} (see lint)')


def _is_last(site: Site) -> bool:
    container = site.container
    return site.node is (container.items[-1] if isinstance(container, Seq) else container.written[-1][1])


def yaml_editor(text: str, ascii_only: bool = False, dash_indent: int = 0) -> "YamlEditor":
    """Make a YAML editor. It is imported only now, so that it never delays the first answer."""
    from permtui.storage.documents.yaml_editor import YamlEditor

    return YamlEditor(text, ascii_only, dash_indent)


def yaml_rewrites(
    text: str, edit: Callable[[DocumentEditor], None], ascii_only: bool, dash_indent: int = 0
) -> Iterator[Callable[[], str]]:
    """Yield ways to make the edit: as it is, then with one anchor's aliases written out, and then with all."""

    def attempt(anchors: list[str]) -> str:
        editor = yaml_editor(text, ascii_only, dash_indent)
        if anchors:
            editor.spell_out(anchors)
        edit(editor)
        return editor.text

    yield partial(attempt, [])
    anchors = yaml_editor(text).anchors()
    for anchor in anchors[:_MOST_ANCHORS_TRIED]:
        yield partial(attempt, [anchor])
    if len(anchors) > 1:
        yield partial(attempt, anchors)


def yaml_map_rewrites(
    text: str, edit: Callable[[DocumentEditor], None], ascii_only: bool
) -> Iterator[Callable[[], str]]:
    """Yield rewrites of a map that may lose its last key.

    It is then `{}`, since a reader takes an empty file for half written.
    """

    def never_empty(rewrite: Callable[[], str]) -> str:
        return rewrite() or "{}\n"

    rewrites = yaml_rewrites("" if text.strip() == "{}" else text, edit, ascii_only)
    return (partial(never_empty, rewrite) for rewrite in rewrites)


def json_rewrite(text: str, edit: Callable[[DocumentEditor], None], ascii_only: bool) -> str:
    from permtui.storage.documents.splicing import JsonEditor

    editor = JsonEditor(without_stutter(text), ascii_only)
    edit(editor)
    return editor.text
