"""A subject's file. session.yml and plugins' defaults are laid out the same way."""

from collections.abc import Iterator, Mapping

from permtui.model import limits
from permtui.model.contexts import Contexts
from permtui.model.entries import Entry, option_entry, parent_entry, permission_entry
from permtui.model.errors import DataError
from permtui.model.permissions import too_long
from permtui.model.subjects import Record, qualified
from permtui.storage.documents import strict
from permtui.storage.documents.tree import Map, Node, Seq, Site

SECTIONS = ("parents", "permissions", "options")


def read_subject(root: Node | None, subject: str, file: str, spelling: str = "") -> Record:
    """Read a subject's file. `spelling` is the file's own name for the subject, shown where it has capitals."""
    found = strict.fields(root, "A subject", ("name", *SECTIONS, "contexts"))
    name = strict.text(found.get("name"), "The name").strip() or (spelling if spelling != spelling.lower() else "")
    return Record(subject, name, tuple(site.entry for site in _sites(found)), file=file)


def read_layer(node: Node | None, what: str, file: str) -> tuple[Entry, ...]:
    found = strict.fields(node, what, ("name", *SECTIONS, "contexts"))
    return tuple(site.entry._replace(file=file) for site in _sites(found))


def read_sites(root: Node | None) -> list[Site]:
    return list(_sites(strict.fields(root, "A subject", ("name", *SECTIONS, "contexts"))))


def context_blocks(node: Node | None) -> Iterator[tuple[Map, Contexts, dict[str, Node]]]:
    for block in strict.sequence(node, '"contexts"'):
        found = strict.fields(block, "A block of contexts", ("when", *SECTIONS))
        contexts = strict.contexts(found.get("when"), '"when"')
        if not contexts or not isinstance(block, Map):
            raise DataError('This block needs a "when", such as "when: {world: nether}".', line=block.line)
        yield block, contexts, found


def _sites(found: Mapping[str, Node]) -> Iterator[Site]:
    yield from _sections(found, ())
    for _, contexts, sections in context_blocks(found.get("contexts")):
        yield from _sections(sections, contexts)


def _sections(found: Mapping[str, Node], contexts: Contexts) -> Iterator[Site]:
    parents, permissions, options = (found.get(section) for section in SECTIONS)
    for item in strict.sequence(parents, '"parents"'):
        assert isinstance(parents, Seq)
        if isinstance(item, Map):
            raise DataError('Write a parent as "group:name", with no space after the colon.', line=item.line)
        parent = qualified(strict.word(item, "A parent"))
        yield Site(parent_entry(parent, contexts)._replace(line=item.line), parents, item)
    for key, value in strict.pairs(permissions, '"permissions"'):
        assert isinstance(permissions, Map)
        if len(key.text) > limits.PERMISSION_LENGTH:
            raise DataError(too_long(key.text), line=key.line)
        entry = permission_entry(key.text.strip(), strict.boolean(value, f'"{key.text}"'), contexts)
        yield Site(entry._replace(line=key.line), permissions, value)
    for key, value in strict.pairs(options, '"options"'):
        assert isinstance(options, Map)
        entry = option_entry(key.text.strip(), strict.text(value, f'The option "{key.text}"'), contexts)
        yield Site(entry._replace(line=key.line), options, value)
