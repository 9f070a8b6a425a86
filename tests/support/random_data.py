"""Small, dense, seeded data sets, in which most entries collide with others."""

import random

from permtui.editing.editor import Editor, create_subject
from permtui.model.contexts import contexts_of
from permtui.model.dataset import ActiveContext, Dataset, Origin, Rules
from permtui.model.descriptions import Declaration
from permtui.model.directory import LoadedDirectory
from permtui.model.entries import Layer, option_entry, parent_entry
from permtui.model.errors import PermtuiError
from permtui.model.nodes import node_entry
from permtui.model.platforms import Platform
from permtui.model.settings import PRIMARY_GROUP_MODES, TRAVERSALS, Flag, Settings
from permtui.model.subjects import Record
from permtui.rules.engine import Engine

KEYS = ["a", "a.b", "a.b.c", "a.d", "e", "e.f", "e.f.g", "h.i"]
ODD_KEYS = ["a.*", "a.b.*", "e.*", "*", "a.{b,d}", "r=e\\.f.*", "luckperms.autoop"]
PLATFORMS = [*[Platform.BUKKIT] * 3, *[Platform.SPONGE] * 3, Platform.NUKKIT, Platform.FORGE, Platform.OTHER]
GROUPS = ["default", "g1", "g2", "g3", "g4"]
CONTEXTS = [
    contexts_of(pairs)
    for pairs in (
        [],
        [("world", "x")],
        [("world", "y")],
        [("server", "s")],
        [("world", "x"), ("world", "y")],
        [("world", "x"), ("mode", "m")],
    )
]


def random_engine(seed):
    chance = random.Random(seed)
    rules = Rules.SPONGE if seed % 3 == 0 else Rules.LUCKPERMS
    is_luckperms = rules is Rules.LUCKPERMS
    platform = chance.choice(PLATFORMS) if is_luckperms else Platform.OTHER

    def placed(entry, may_expire):
        expiry = chance.choice([0] * 6 + [1000, 4102444800]) if may_expire else 0
        return entry._replace(contexts=chance.choice([(), (), (), *CONTEXTS]), expiry=expiry)

    def entries(size, parents, nodes=is_luckperms):
        made = [parent_entry(f"group:{chance.choice([*GROUPS, 'ghost'])}") for _ in range(parents)]
        for _ in range(size):
            made.append(
                node_entry(chance.choice(KEYS + ODD_KEYS * is_luckperms))._replace(value=chance.random() < 0.65)
            )
        made += [
            option_entry(chance.choice(["homes", "prefix", "weight"]), str(chance.randint(1, 4)))
            for _ in range(size // 2)
        ]
        return tuple({(e.slot, e.text if nodes else ""): e for e in (placed(entry, nodes) for entry in made)}.values())

    records = [Record(f"group:{name}", "", entries(chance.randint(1, 5), chance.randint(0, 2))) for name in GROUPS]
    records[1] = records[1]._replace(transient=entries(1, 0))
    if platform is Platform.SPONGE or not is_luckperms:
        others = ("defaults:user", "defaults:default", "system:console")
        records += [
            Record(s, "", entries(2, chance.random() < 0.2, False), transient=entries(1, 0, False)) for s in others
        ]
    shapes = [entries(0, chance.randint(0, 2)) for _ in range(4)]
    users = [
        Record(
            f"user:{n:08}-0000-4000-8000-000000000000",
            f"u{n}",
            chance.choice(shapes) + entries(chance.choice([0, 0, 1, 2]), 0),
            chance.choice(GROUPS[:2]) * is_luckperms,
        )
        for n in range(12)
    ]
    flags = {flag: chance.random() < 0.5 for flag in Flag if chance.random() < 0.15}
    declared = [
        Declaration(key, chance.choice(["true", "false", "op", "not op"]), {chance.choice(KEYS): chance.random() < 0.8})
        for key in chance.sample(KEYS, 3 * platform.traits.declares)
    ]
    if declared and seed % 5 == 0:
        declared.append(Declaration("group.g1", "false", {"h.i": True, "a.d": False}))
    data = Dataset(
        {record.id: record for record in (records if is_luckperms else records + users)},
        LoadedDirectory({user.id: user for user in users if is_luckperms}),
        Origin(is_luckperms=is_luckperms),
        Settings(
            platform,
            flags,
            traversal=chance.choice(TRAVERSALS),
            primary_group_mode=PRIMARY_GROUP_MODES[seed // 3 % 3],
            group_weights={"g2": 3},
        ),
        declarations={declaration.key: declaration for declaration in declared},
        operators=frozenset({users[0].id}),
        static_contexts=(ActiveContext("server", "s", "config"),) * (seed % 4 == 0),
        session_contexts={users[1].id: CONTEXTS[1]} if seed % 7 == 0 else {},
    )
    return Engine(data, rules)


def random_edit(chance, engine, subjects, keys=KEYS, texts=("1", "2", "3"), layers=(Layer.PERSISTENT,)):
    """None where the dice asked for something that is refused."""
    subject = chance.choice(subjects)
    groups = [s for s in engine.data.records if s.startswith("group:")] or ["group:none"]
    contexts = chance.choice([(), (), *CONTEXTS])
    is_node = engine.data.origin.is_luckperms and subject.startswith(("user:", "group:"))
    expiry = chance.choice([0, 0, 0, 4102444800]) if is_node else 0
    try:
        layer = chance.choice(layers)
        editor, held = Editor(engine, subject, layer), engine.data.record(subject).layer(layer)
        old = chance.choice(held) if held else None
        makers = [
            *[lambda: editor.set_permission(chance.choice(keys), chance.random() < 0.5, contexts, expiry)] * 4,
            *[lambda: old and editor.remove(old)] * 4,
            *[lambda: old and old.kind == "permission" and editor.replace(old, old._replace(value=not old.value))] * 3,
            lambda: (
                old and old.kind == "permission" and editor.without(old).set_permission(old.node, old.value, contexts)
            ),
            lambda: old and old.is_option and editor.set_option(old.key, chance.choice(texts), old.contexts),
            *[lambda: editor.add_parent(chance.choice(groups), contexts, expiry)] * 2,
            *[lambda: editor.set_option(chance.choice(["homes", "prefix", "weight"]), chance.choice(texts), contexts)]
            * 2,
            lambda: create_subject(engine, chance.choice(["group:ghost", "group:fresh"])),
            lambda: chance.random() < 0.5 and editor.delete_subject(),
        ]
        return chance.choice(makers)() or None
    except PermtuiError:
        return None
