"""A large LuckPerms server, the same for a given size on every run.

There are 60 groups of 150 nodes: a ladder of 12 ranks, and 48 side groups. Each user has a rank; 25% have one
side group and 5% two; 20% have one to three nodes of their own; 5% have a temporary rank.
"""

import random
import uuid
from typing import NamedTuple

from tests.support.files import LUCKPERMS, STORE, lay_out
from tests.support.stores import FAR_OFF, Node

RANKS = ["default", *(f"rank{number}" for number in range(1, 12))]
SIDE_GROUPS = [f"side{number}" for number in range(48)]
NODES = [
    f"plugin{p}.{area}.action{a}" for p in range(100) for area in ("use", "admin", "edit", "view") for a in range(20)
]
WORLDS = ["world", "nether", "end", "plots"]
ASKED = "plugin0.use.action0"
"""The default group grants it."""


class User(NamedTuple):
    uuid: str
    name: str
    rank: str
    nodes: list[Node]


def groups():
    chance = random.Random(1)
    made = {}
    for number, name in enumerate(RANKS + SIDE_GROUPS):
        nodes = [Node(f"weight.{number}"), Node(f"prefix.{number}.[{name}] "), Node(f"meta.homes.{number}")]
        nodes += (
            [Node(f"group.{RANKS[number - 1]}")]
            if name in RANKS[1:]
            else [Node(ASKED if number == 0 else f"tag.{name}")]
        )
        nodes += [Node(f"plugin{p}.view.*") for p in chance.sample(range(1, 100), 4)]
        for key in chance.sample(NODES[1:], 150 - len(nodes)):
            nodes.append(
                Node(key, chance.random() < 0.85, {"world": chance.choice(WORLDS)} if chance.random() < 0.1 else None)
            )
        made[name] = nodes
    return made


def users(count):
    chance = random.Random(2)
    for number in range(count):
        rank = chance.choices(RANKS, [2**-step for step in range(12)])[0]
        sides = chance.sample(SIDE_GROUPS, chance.choices([0, 1, 2], [70, 25, 5])[0])
        nodes = [Node(f"group.{name}") for name in (rank, *sides)]
        if chance.random() < 0.05:
            nodes.append(Node("group.rank11", expiry=FAR_OFF + number))
        if chance.random() < 0.2:
            nodes += [Node(key, chance.random() < 0.8) for key in chance.sample(NODES[1:], chance.randint(1, 3))]
        yield User(str(uuid.UUID(int=chance.getrandbits(128), version=4)), f"Player{number}", rank, nodes)


def write_server(root, count, combined=False):
    people = list(users(count))
    bodies = {
        "groups": {
            name: [*([] if combined else [f"name: {name}"]), *_sections(nodes)] for name, nodes in groups().items()
        },
        "users": {
            u.uuid: [
                *([] if combined else [f"uuid: {u.uuid}"]),
                f"name: {u.name}",
                f"primary-group: {u.rank}",
                *_sections(u.nodes),
            ]
            for u in people
        },
    }
    files = {
        f"{LUCKPERMS}/config.yml": f"storage-method: yaml{'-combined' * combined}\n"
        "primary-group-calculation: parents-by-weight\n",
        f"{STORE}/uuidcache.txt": "".join(f"{user.uuid}:{user.name}\n" for user in people),
    }
    for kind, holders in bodies.items():
        if combined:
            files[f"{STORE}/{kind}.yml"] = "".join(
                f"{key}:\n" + "".join(f"  {x}\n" for x in body) for key, body in holders.items()
            )
        else:
            files |= {f"{STORE}/{kind}/{key}.yml": "".join(f"{x}\n" for x in body) for key, body in holders.items()}
    return lay_out(root, files)


def _sections(nodes):
    """As LuckPerms writes them."""
    lines = {"permissions": [], "parents": []}
    for node in nodes:
        is_parent = node.key.startswith("group.")
        key = node.key[6:] if is_parent else f"'{node.key}'" if " " in node.key else node.key
        more = [] if is_parent or (node.value and not node.context) else [f"    value: {str(node.value).lower()}"]
        more += [f"    expiry: {node.expiry}"] if node.expiry else []
        more += ["    context:", f"      world: {node.context['world']}"] if node.context else []
        lines["parents" if is_parent else "permissions"] += [f"- {key}{':' * bool(more)}", *more]
    return [line for name, items in lines.items() if items for line in (f"{name}:", *items)]
