"""The rules and the advice, once the data is loaded."""

import random
import threading
from functools import partial

import permtui
from permtui.insight.editing import Editor
from permtui.insight.impact import impact_of
from permtui.insight.impact_report import impact_lines
from permtui.insight.who_can import WhoCan
from permtui.model.changes import apply_changes
from permtui.model.permissions import Topic
from permtui.rules.engine import Engine
from permtui.workspace.following import load_players
from permtui.workspace.workspace import Workspace
from tests.benchmarks import servers
from tests.benchmarks.measuring import ms, report, seconds

_CASBIN_MODEL = """
[request_definition]
r = sub, node
[policy_definition]
p = sub, node, eft
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = keyMatch(r.node, p.node) && g(r.sub, p.sub)
"""


def measure(server):
    workspace = Workspace.open(server(50_000))
    load_players(workspace, threading.Event(), lambda *_: None)
    data = workspace.data
    taken = seconds(lambda: list(WhoCan(Engine(data), Topic(servers.ASKED))))
    report("who-can, once loaded", ms(taken), "500 ms", taken <= 0.5)
    edits = {
        "denying a node on `default`": Editor(workspace.engine, "group:default").set_permission(servers.ASKED, False),
        "a new parent for a rank": Editor(workspace.engine, "group:rank3").add_parent("side1"),
    }
    for name, edit in edits.items():
        taken = seconds(partial(_impact, Engine(data), edit))
        report(f"impact of {name}", ms(taken), "1 s", taken <= 1)
    _against_casbin(server(50_000))


def _impact(engine, edit):
    after = engine.over(apply_changes(engine.data, edit.changes))
    return impact_lines(impact_of(engine, after, {change.subject for change in edit.changes}))


def _against_casbin(root):
    """pycasbin gets the groups' context-free nodes and everyone's parents: no more than permtui has to weigh."""
    import casbin

    chance, people = random.Random(3), list(servers.users(50_000))
    questions = [(chance.choice(people).uuid, chance.choice(servers.NODES)) for _ in range(100_000)]
    model = casbin.Model()
    model.load_model_from_text(_CASBIN_MODEL)
    enforcer = casbin.Enforcer(model)
    holders = [*servers.groups().items(), *((user.uuid, user.nodes) for user in people)]
    links = [[name, node.key[6:]] for name, nodes in holders for node in nodes if node.key.startswith("group.")]
    model["g"]["g"].policy = links
    model["p"]["p"].policy = [
        [name, node.key, "allow" if node.value else "deny"]
        for name, nodes in holders[:60]
        for node in nodes
        if not node.context
    ]
    enforcer.build_role_links()
    theirs = 40 / seconds(lambda: [enforcer.enforce(*question) for question in questions[:40]])

    service = permtui.load(root)
    subjects = {user.uuid: service.subject(f"user:{user.uuid}") for user in people}
    quick = len(questions) / seconds(lambda: [subjects[user].has_permission(node) for user, node in questions])
    explained = 10_000 / seconds(lambda: sum(subjects[user].explain(node).granted for user, node in questions[:10_000]))
    for name, rate, factor in (("verdicts", quick, 1000), ("explained checks", explained, 100)):
        figure = f"{rate:,.0f}; {rate / theirs:,.0f}x pycasbin ({theirs:.1f})"
        report(f"{name} a second", figure, f"{factor:,}x", rate >= factor * theirs)
