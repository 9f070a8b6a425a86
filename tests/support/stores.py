"""One small server, written into each of LuckPerms' stores without permtui's own writers."""

import io
import json
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import sqlalchemy as sql
from ruamel.yaml import YAML

from tests.support import databases, h2
from tests.support.files import KIT, LUCKPERMS, PIP, lay_out

FAR_OFF = 4102444800
WRITABLE = ["yaml", "yaml-combined", "json", "json-combined", "sqlite", "mariadb", "postgresql", "h2"]
READ_ONLY = ["hocon", "hocon-combined", "toml", "toml-combined", "export"]


class Node(NamedTuple):
    key: str
    value: bool = True
    context: dict | None = None
    expiry: int = 0


GROUPS = {
    "default": [Node("lamp.use"), Node("gate.open", False), Node("prefix.1.§7Gäst "), Node("meta.homes.1")],
    "chief": [
        Node("group.default"),
        Node("weight.50"),
        Node("gate.*"),
        Node("fly.use", True, {"world": ["end", "nether"], "mode": "creative"}),
        Node("r=kit\\.[0-9]+"),
        Node("meta.homes.9"),
    ],
}
USERS = {
    PIP: ("Pip", "chief", [Node("group.chief"), Node("old.perk", expiry=1000), Node("new.perk", expiry=FAR_OFF)]),
    KIT: ("Kit", "default", [Node("group.default"), Node("lamp.use", False, {"server": "isle"})]),
}
TRACKS = {"ladder": ["default", "chief"]}


class Built(NamedTuple):
    location: object
    root: object
    engine: object = None
    server: object = None


def build(method, root, database_server, config="", prefix="luckperms_"):
    data = root / LUCKPERMS
    lay_out(root, {f"{LUCKPERMS}/config.yml": f"storage-method: {method}\n{config}"})
    if method == "export":
        lay_out(data, {"backup.json.gz!gzip": _export()})
        return Built(data / "backup.json.gz", root)
    if method == "h2":
        (data / h2.NEW).write_bytes(_h2(h2.NEW, prefix))
    elif method == "old-h2":
        lay_out(data, {"config.yml": f"storage-method: h2\n{config}"})
        h2.add_old_driver(data)
        (data / h2.OLD).write_bytes(_h2(h2.OLD, prefix))
    elif method == "sqlite":
        return Built(
            root,
            root,
            _fill(
                sql.create_engine(
                    f"sqlite:///{data}/luckperms-sqlite.db", poolclass=sql.NullPool, isolation_level="AUTOCOMMIT"
                ),
                prefix,
            ),
        )
    elif method in ("mariadb", "postgresql"):
        server = database_server(method)
        name = server.new_database()
        lay_out(data, {"config.yml": f"{server.config(name)}  table-prefix: {prefix}\n{config}"})
        return Built(root, root, _fill(server.engine(name), prefix), server)
    else:
        _files(method, data)
    return Built(root, root)


def row(node):
    context = dict(node.context or {})
    server, world = (context.pop(key) if isinstance(context.get(key), str) else "global" for key in ("server", "world"))
    place = {"server": server, "world": world, "contexts": json.dumps(context)}
    return {"permission": node.key, "value": node.value, "expiry": node.expiry, **place}


def _rows():
    return {
        "groups": [{"name": name} for name in GROUPS],
        "group_permissions": [{"name": name, **row(node)} for name, nodes in GROUPS.items() for node in nodes],
        "players": [
            {"uuid": u, "username": name.lower(), "primary_group": first} for u, (name, first, _) in USERS.items()
        ],
        "user_permissions": [{"uuid": uuid, **row(node)} for uuid, user in USERS.items() for node in user[2]],
        "tracks": [{"name": name, "groups": json.dumps(groups)} for name, groups in TRACKS.items()],
    }


def _fill(engine, prefix):
    schema = databases.tables(prefix)
    schema.create_all(engine)
    with engine.connect() as connection:
        for name, rows in _rows().items():
            connection.execute(schema.tables[prefix + name].insert(), rows)
    return engine


@cache
def _h2(name, prefix):
    with tempfile.TemporaryDirectory() as folder:
        return h2.create(Path(folder, name), _rows(), prefix).read_bytes()


def _attributes(node):
    return {"value": node.value} | {name: getattr(node, name) for name in ("context", "expiry") if getattr(node, name)}


def _export():
    def nodes(listed):
        return {"nodes": [{"key": node.key, **_attributes(node)} for node in listed]}

    users = {
        uuid: {"username": name, "primaryGroup": first, **nodes(own)} for uuid, (name, first, own) in USERS.items()
    }
    tracks = {name: {"groups": groups} for name, groups in TRACKS.items()}
    return json.dumps({"groups": {name: nodes(own) for name, own in GROUPS.items()}, "tracks": tracks, "users": users})


def _files(method, data):
    form, _, combined = method.partition("-")
    suffix, dump = {
        "yaml": (".yml", as_yaml),
        "json": (".json", _json),
        "hocon": (".conf", _json),
        "toml": (".toml", _toml),
    }[form]
    primary = "primaryGroup" if form == "json" else "primary-group"

    def sections(nodes):
        parents = [{"group": node.key[6:]} for node in nodes if node.key.startswith("group.")]
        others = [{"permission": node.key, **_attributes(node)} for node in nodes if not node.key.startswith("group.")]
        return {"permissions": others, **({"parents": parents} if parents else {})}

    kinds = {
        "groups": {name: sections(nodes) for name, nodes in GROUPS.items()},
        "users": {uuid: {"name": name, primary: first, **sections(own)} for uuid, (name, first, own) in USERS.items()},
        "tracks": {name: {"groups": groups} for name, groups in TRACKS.items()},
    }
    for kind, holders in kinds.items():
        files = {kind: holders} if combined else {f"{kind}/{name}": body for name, body in holders.items()}
        lay_out(data / f"{form}-storage", {name + suffix: dump(body) for name, body in files.items()})


def _json(body):
    return json.dumps(body, indent=2) + "\n"


def as_yaml(body):
    text = io.StringIO()
    YAML().dump(body, text)
    return text.getvalue()


def _toml(body):
    def inline(item):
        if isinstance(item, dict):
            return "{" + ", ".join(f'"{key}" = {inline(inner)}' for key, inner in item.items()) + "}"
        return "[\n" + ",\n".join(map(inline, item)) + "\n]" if isinstance(item, list) else json.dumps(item)

    return "".join(f'"{key}" = {inline(item)}\n' for key, item in body.items())
