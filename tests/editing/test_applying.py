"""Random data is applied over other random data, on every store that permtui writes."""

import json
import random
from dataclasses import replace

import pytest

from permtui.model.contexts import as_mapping
from permtui.model.entries import Kind
from permtui.model.permissions import Topic
from permtui.rules.engine import Engine
from tests.support import stores
from tests.support.files import contents, lay_out, own_format
from tests.support.random_data import CONTEXTS, GROUPS, KEYS, random_engine

TOPICS = [*map(Topic, KEYS), *(Topic(key, is_option=True) for key in ("homes", "prefix", "primarygroup"))]
LUCKPERMS_SEEDS = [seed for seed in range(60) if seed % 3]


def random_export(seed):
    """Return an export as LuckPerms writes it, with some subjects missing and some entries that clash."""
    chance, data = random.Random(seed), random_engine(seed).data

    def nodes(record):
        clashing = [
            entry._replace(value=not entry.value, node=entry.node.title() if is_respelt else entry.node)
            for entry in record.persistent
            for is_respelt in (False, True)
            if chance.random() < 0.15 and not (is_respelt and (entry.expiry or entry.kind is not Kind.PERMISSION))
        ]
        return [
            {
                "key": e.node,
                "value": e.value,
                "context": as_mapping(e.contexts),
                **({"expiry": e.expiry} if e.expiry else {}),
            }
            for e in (*record.persistent, *clashing)
        ]

    kept = [record for record in data.everyone() if chance.random() < 0.85]
    tracks = {name: {"groups": chance.sample(GROUPS, chance.randint(0, 4))} for name in chance.sample("abc", 2)}
    groups = {r.identifier: {"nodes": nodes(r)} for r in kept if r.collection == "group"}
    users = {
        r.identifier: {"username": r.name, "primaryGroup": r.primary_group, "nodes": nodes(r)}
        for r in kept
        if r.collection == "user"
    }
    return json.dumps({"groups": groups, "tracks": tracks, "users": users})


def answers(engine, subjects):
    return {
        (subject, topic, contexts): engine.value(engine.data.record(subject), topic, contexts)
        for subject in subjects
        for topic in TOPICS
        for contexts in CONTEXTS
    }


@pytest.mark.parametrize("method", stores.WRITABLE)
def test_the_answers_become_the_sources(method, tmp_path, database_server, run, opened):
    mode = "stored" if method in ("yaml", "json-combined", "mariadb") else "parents-by-weight"
    root = stores.build(method, tmp_path / "live", database_server, f"primary-group-calculation: {mode}\n").root
    source = tmp_path / "source.json"
    for seed in LUCKPERMS_SEEDS[stores.WRITABLE.index(method) * 5 :][: 1 if method == "h2" else 3]:
        source.write_text(random_export(seed))
        done = run("apply", source, "--players", "--prune", "-d", root)
        assert done.status == 0, done.err
        ours, theirs = opened(root).data, opened(source).data
        subjects = {record.id for data in (ours, theirs) for record in data.everyone()}
        wanted = Engine(replace(ours, records=theirs.records, players=theirs.players))
        assert answers(Engine(ours), subjects) == answers(wanted, subjects), seed
        assert ours.tracks == theirs.tracks
        assert run("apply", source, "--players", "--prune", "--json", "-d", root).json["changes"] == [], seed


def own_files(seed):
    """Write each entry in a block of its own, so that the order is exactly the record's."""
    files = {}
    for record in random_engine(seed).data.everyone():
        top, blocks = {"parents": [], "permissions": {}, "options": {}}, []
        for entry in record.persistent:
            body = {"parents": [], "permissions": {}, "options": {}} if entry.contexts else top
            if entry.kind is Kind.PARENT:
                body["parents"].append(entry.key)
            else:
                body["options" if entry.is_option else "permissions"][entry.key] = entry.text or entry.value
            blocks += [{"when": as_mapping(entry.contexts), **body}] if entry.contexts else []
        files[f"subjects/{record.collection}/{record.identifier}.yml"] = stores.as_yaml({**top, "contexts": blocks})
    return {"permtui.yml": "format: 1\n", **files}


@pytest.mark.parametrize("seed", range(0, 9, 3))
@pytest.mark.parametrize("by_export", [False, True])
def test_in_permtuis_own_format_too(seed, by_export, tmp_path, run, opened):
    root, source = lay_out(tmp_path / "live", own_files(seed)), lay_out(tmp_path / "source", own_files(seed + 3))
    before, theirs = contents(root), opened(source).engine
    if by_export:
        assert run("export", tmp_path / "all.json.gz", "-d", source).status == 0
    applying = ("apply", tmp_path / "all.json.gz" if by_export else source, "--players", "--prune", "-d", root)
    assert run(*applying).status == 0
    assert answers(opened(root).engine, theirs.data.records) == answers(theirs, theirs.data.records)
    assert run(*applying, "--json").json["changes"] == []
    assert run("diff", root, source).status == 0
    assert run("undo", "-d", root).status == 0
    assert contents(root) == before


def test_an_order_of_parents_alone_is_applied_and_undone(tmp_path, run):
    groups = {"group_a": "permissions: {fly: true}\n", "group_b": "permissions: {fly: false}\n"}
    root = own_format(tmp_path / "live", group_c="# ours\nparents:\n  - a\n  - b\n", **groups)
    source = own_format(tmp_path / "source", group_c="parents: [b, a]\n", **groups)
    assert run("diff", root, source, "--json").json["changes"] == [
        {"subject": "group:c", "order": ["group:b", "group:a"], "was": ["group:a", "group:b"]}
    ]
    assert run("apply", source, "-d", root).status == 0
    assert run("check", "c", "fly", "--json", "-d", root).json["value"] is False
    assert (root / "subjects/group/c.yml").read_text().startswith("# ours\n")
    assert run("deny", "c", "swim", "-d", root).status == 0
    (root / "subjects/group/c.yml").write_text((root / "subjects/group/c.yml").read_text() + "# since\n")
    assert [run("undo", "-d", root).status for _ in range(2)] == [0, 0]
    assert run("check", "c", "fly", "--json", "-d", root).json["value"] is True
