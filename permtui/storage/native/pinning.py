"""Pinning a check into expectations.yml, and taking one out."""

from pathlib import Path

from permtui.model.errors import DataError, SaveError
from permtui.model.expectations import Expectation
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.splicing import DocumentEditor, SpliceError
from permtui.storage.documents.tree import Plain, Seq, plain_contexts
from permtui.storage.file_cache import read_bytes
from permtui.storage.native.expectations import OUTCOMES, read_expectations
from permtui.storage.saving import atomic
from permtui.storage.saving.rewriting import yaml_editor
from permtui.storage.source import OvertakenError


def rewrite_expectations(path: Path, remove: Expectation | None, add: Expectation | None) -> None:
    try:
        with atomic.taking_turns(path.parent):
            atomic.recover(path.parent)
            before = read_bytes(path)
            decoded = decode(before or b"")
            editor = yaml_editor(decoded.text)
            wanted = [_bare(found) for found in read_expectations(before or b"", "")]
            if remove and _bare(remove) in wanted and isinstance(editor.root, Seq):
                editor.remove(editor.root, wanted.index(_bare(remove)))
                wanted.remove(_bare(remove))
            if add:
                _append(editor, add)
                wanted.append(_bare(add))
            after = decoded.encode(editor.text)
            if [_bare(found) for found in read_expectations(after, "")] != wanted:
                raise SpliceError
            # A file that has just become empty would be taken for one that is half written.
            atomic.replace_all(path.parent, [atomic.Replacement(path, before, after if editor.text.strip() else None)])
    except DataError as error:
        raise DataError(error.cause, path.name, error.line) from None
    except (SpliceError, OvertakenError):
        raise SaveError(f"{path.name} cannot be changed safely just now. Change it in an editor.") from None
    except OSError as error:
        raise SaveError(f"{path}: {error.strerror}.") from None


def _append(editor: DocumentEditor, expectation: Expectation) -> None:
    item: dict[str, Plain] = {"subject": expectation.subject, "permission": expectation.permission}
    if expectation.contexts:
        item["contexts"] = plain_contexts(expectation.contexts)
    if expectation.op is not None:
        item["op"] = expectation.op
    item["expect"] = OUTCOMES[not expectation.granted]
    if isinstance(editor.root, Seq):
        editor.append(editor.root, item)
    else:
        editor.start([item])


def _bare(expectation: Expectation) -> Expectation:
    return expectation._replace(file="", line=0)
