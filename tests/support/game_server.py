"""A stand-in for a running server: it holds the lock, takes lp commands, and writes what they do to its store."""

import json
import sys
import threading
from contextlib import ExitStack

from tests.support import h2, stores
from tests.support.files import LUCKPERMS, lay_out
from tests.support.locks import locked
from tests.support.lp_commands import Held, Holder, LuckPerms, RefusedError
from tests.support.rcon_server import RconServer

PASSWORD = "hunter2:é"

_CONSOLE = """
import fcntl, sys
lock = open("world/session.lock", "ab")
fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
with open("typed.txt", "ab", buffering=0) as typed:
    for line in sys.stdin.buffer:
        if line == b"stop\\n":
            break
        typed.write(line)
"""


class GameServer(ExitStack):
    def __init__(self, root, method="hocon", config=""):
        """Only HOCON, TOML, json-combined and H2 are written. On other stores it just notes the commands."""
        super().__init__()
        stores.build(method, root, None, config)
        lay_out(root, {"world/session.lock": "☃", "logs/latest.log": "", "server.properties": "", "typed.txt": ""})
        self.root, self.method = root, method
        self.lines = []
        self.faults = {}
        """By a command's number, from 1: "ignore", "drop" or "stall" in place of running it, or "run and drop".

        From a "late" one on, commands wait until `catch_up`.
        """
        self.waiting = []
        self.luckperms = LuckPerms(
            {name: Holder(_held(nodes)) for name, nodes in stores.GROUPS.items()},
            {uuid: Holder(_held(nodes), name, first) for uuid, (name, first, nodes) in stores.USERS.items()},
            {name: list(groups) for name, groups in stores.TRACKS.items()},
            stored_primary="calculation: stored" in config,
        )

    def start(self):
        if self.method == "h2":
            self._sql = self.enter_context(h2.held_open(self.root / LUCKPERMS / h2.NEW))
        else:
            self.process = self.enter_context(locked(self.root / "world/session.lock", cwd=self.root))
        return self

    def stop(self):
        self.process.stdin.close()
        self.process.wait()

    def with_rcon(self):
        self.rcon = RconServer(PASSWORD, self.execute)
        self.callback(self.rcon.close)
        properties = (
            f"enable-rcon=true\nrcon.port={self.rcon.port}\nrcon.password=hunter2\\:\\u00e9\nserver-ip=127.0.0.1\n"
        )
        lay_out(self.root, {"server.properties": properties})
        return self

    def console_program(self):
        """To be run in the server's folder, in place of `start`: it holds the lock, and passes on what is typed."""
        (self.root / "console.py").write_text(_CONSOLE)
        self.follow_typed()
        return [sys.executable, "-S", str(self.root / "console.py")]

    def follow_typed(self):
        """Run each line that is added to typed.txt."""
        stop = threading.Event()

        def follow():
            with open(self.root / "typed.txt", encoding="utf-8") as typed:
                while not stop.wait(0.01):
                    for line in typed:
                        self.execute(line.removesuffix("\n"))

        thread = threading.Thread(target=follow, daemon=True)
        thread.start()
        self.callback(thread.join)
        self.callback(stop.set)

    def execute(self, line):
        fault = self.faults.get(len(self.lines) + 1)
        if fault == "late" or self.waiting:
            self.waiting.append(line)
        elif fault in (None, "run and drop"):
            self._run(line)
        self.lines.append(line)
        return {None: "reply", "ignore": "reply", "late": "reply", "run and drop": "drop"}.get(fault, fault)

    def catch_up(self):
        while self.waiting:
            self._run(self.waiting.pop(0))

    def _run(self, line):
        try:
            self.luckperms.run(line)
            self.write_store()
        except RefusedError as error:
            with open(self.root / "logs/latest.log", "a") as log:
                log.write(f"[12:00:00] [Server thread/INFO]: [LP] {error}\n")

    def write_store(self):
        if self.method == "h2":
            self._write_h2()
        elif self.method in ("hocon", "toml"):
            self._write_files()
        elif self.method == "json-combined":
            self._write_combined()

    def _write_combined(self):
        data, folder = self.luckperms, self.root / LUCKPERMS / "json-storage"
        files = {
            "groups": {name: _body(group) for name, group in data.groups.items()},
            "users": {uuid: _body(user, "primaryGroup") for uuid, user in data.users.items()},
            "tracks": {name: {"groups": groups} for name, groups in data.tracks.items()},
        }
        for name, body in files.items():
            (folder / "new").write_text(json.dumps(body, indent=2))
            (folder / "new").replace(folder / f"{name}.json")

    def _write_files(self):
        data, folder = self.luckperms, self.root / LUCKPERMS / f"{self.method}-storage"
        bodies = {f"groups/{name}": _body(group) for name, group in data.groups.items()}
        bodies |= {f"users/{uuid}": _body(user) for uuid, user in data.users.items()}
        bodies |= {f"tracks/{name}": {"groups": groups} for name, groups in data.tracks.items()}
        suffix = ".conf" if self.method == "hocon" else ".toml"
        for name, body in bodies.items():
            path, text = folder / (name + suffix), "".join(f'"{key}" = {_inline(item)}\n' for key, item in body.items())
            if not path.exists() or path.read_text() != text:
                (folder / "new").write_text(text)
                (folder / "new").replace(path)
        for path in folder.glob(f"*/*{suffix}"):
            if f"{path.parent.name}/{path.stem}" not in bodies:
                path.unlink()

    def _write_h2(self):
        data = self.luckperms
        tables = {
            "groups": [{"name": name} for name in data.groups],
            "group_permissions": [{"name": n, **_row(node)} for n, g in data.groups.items() for node in g.nodes],
            "user_permissions": [{"uuid": u, **_row(node)} for u, user in data.users.items() for node in user.nodes],
            "players": [
                {"uuid": k, "username": u.name.lower(), "primary_group": u.primary} for k, u in data.users.items()
            ],
        }
        script = ["BEGIN"]
        for table, rows in tables.items():
            script.append(f"DELETE FROM luckperms_{table}")
            for row in rows:
                columns, cells = ", ".join(f"`{c}`" for c in row), ", ".join(f"$${cell}$$" for cell in row.values())
                script.append(f"INSERT INTO luckperms_{table} ({columns}) VALUES ({cells})")
        self._sql(";\n".join([*script, "COMMIT"]))


def _held(nodes):
    def pairs(context):
        return frozenset(
            (k, v) for k, values in context.items() for v in ([values] if isinstance(values, str) else values)
        )

    return [Held(node.key, node.value, pairs(node.context or {}), node.expiry) for node in nodes]


def _context(node):
    values = {key: sorted(v for k, v in node.contexts if k == key) for key, _ in sorted(node.contexts)}
    return {key: found[0] if len(found) == 1 else found for key, found in values.items()}


def _row(node):
    return stores.row(stores.Node(node.key, node.value, _context(node), node.expiry))


def _body(holder, primary_key="primary-group"):
    nodes = [
        {"permission": node.key, "value": node.value, "expiry": node.expiry, "context": _context(node)}
        for node in holder.nodes
    ]
    about = {"name": holder.name, primary_key: holder.primary}
    return {key: value for key, value in about.items() if value} | {"permissions": nodes}


def _inline(item):
    """The same text is HOCON and TOML."""
    if isinstance(item, dict):
        return "{" + ", ".join(f'"{key}" = {_inline(inner)}' for key, inner in item.items()) + "}"
    return f"[{', '.join(map(_inline, item))}]" if isinstance(item, list) else json.dumps(item, ensure_ascii=False)
