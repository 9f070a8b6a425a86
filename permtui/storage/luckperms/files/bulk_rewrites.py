"""Quick ways to rewrite thousands of holders. Like every rewrite, their result is used only if it reads back right."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

from permtui.model.entries import Kind
from permtui.model.subjects import identifier_of
from permtui.storage.documents.formats import JSON
from permtui.storage.documents.splicing import SpliceError
from permtui.storage.documents.tree import Map
from permtui.storage.luckperms.files.combined_files import user_pieces
from permtui.storage.saving.rewriting import Revision

Rewrite = Callable[[str, Revision], str]
"""Rewrites a document that holds one holder of a combined file."""

_PLAIN_NAME = re.compile(r"[a-z0-9_-]+").fullmatch
_JSON_COMMA = re.compile(r"\s*,\s*").fullmatch


def with_group_renamed(text: str, revision: Revision) -> str | None:
    """Return the holder's text with one group's name put for another's, if that is all that the revision does."""
    old, new = revision
    staying = set(old.persistent).intersection(new.persistent)
    leaving, arriving = ([entry for entry in record.persistent if entry not in staying] for record in revision)
    if not (old.stored and new.stored) or len(leaving) != len(arriving):
        return None
    names = {(identifier_of(was.key), identifier_of(now.key)) for was, now in zip(leaving, arriving, strict=True)}
    if len(names) != 1 or any(entry.kind is not Kind.PARENT for entry in (*leaving, *arriving)):
        return None
    before, after = names.pop()
    primary_follows = (old.primary_group, new.primary_group) == (before, after)
    if not _PLAIN_NAME(after) or not (primary_follows or old.primary_group == new.primary_group):
        return None
    result, count = _mentions(before, primary_follows).subn(lambda found: found[1] + after, text)
    return result if count == len(leaving) + primary_follows else None


def yaml_users_rewritten(text: str, revisions: Sequence[Revision], rewrite: Rewrite) -> str:
    """Edit each player's own stretch of a combined file, and spare the parser the other 50,000."""
    pieces = user_pieces(text)
    if len(pieces) < 2:
        raise SpliceError("")
    pieces = [piece + "\n" for piece in pieces[:-1]] + pieces[-1:]
    places = {piece.partition(":")[0]: index for index, piece in enumerate(pieces)}
    newcomers = [revision for revision in revisions if revision.new.identifier not in places]
    for revision in newcomers:
        # Each is written after the last piece, whose style it takes, and is then a piece of its own.
        last = user_pieces(rewrite(pieces.pop(), revision))
        pieces += [piece + "\n" for piece in last[:-1]] + last[-1:]
    for revision in revisions:
        if (index := places.get(revision.new.identifier)) is not None:
            pieces[index] = rewrite(pieces[index], revision)
    return "".join(pieces) or "{}\n"


def json_holders_rewritten(text: str, revisions: Sequence[Revision], rewrite: Rewrite) -> str:
    """Rewrite a combined JSON file by parsing it once, and editing each holder between its own braces."""
    root = JSON.parse(text)
    if not isinstance(root, Map) or len(root.written) < 2:
        raise SpliceError("")
    spans = [(key.start, value.end) for key, value in root.written]
    gaps = {text[end:start] for (_, end), (start, _) in pairwise(spans)}
    head, tail = text[: spans[0][0]], text[spans[-1][1] :]
    pairs = {key.text: text[start:end] for (key, _), (start, end) in zip(root.written, spans, strict=True)}
    if len(gaps) != 1 or not _JSON_COMMA(comma := gaps.pop()) or len(pairs) != len(spans):
        raise SpliceError("")
    model = min(pairs.values(), key=len)
    for revision in revisions:
        name = revision.new.identifier
        if not revision.new.stored:
            pairs.pop(name, None)
            continue
        before = head if name in pairs else head + model + comma
        result = rewrite(head + pairs.get(name, model) + tail, revision)
        if not (result.startswith(before) and result.endswith(tail)):
            raise SpliceError("")
        pairs[name] = result[len(before) : len(result) - len(tail)]
    return head + comma.join(pairs.values()) + tail


@lru_cache(maxsize=16)
def _mentions(group: str, as_primary: bool) -> re.Pattern[str]:
    keys = "group|primary-group|primaryGroup" if as_primary else "group"
    lead = rf"""^ *(?:- +(?:group: )?|"?(?:{keys})"?: )["']?"""
    return re.compile(rf"""({lead}){re.escape(group)}(?=["']?[:,]?\r?$)""", re.MULTILINE)
