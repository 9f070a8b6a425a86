"""The rules through the API, once the data is loaded."""

import random

import permtui
from tests.benchmarks import servers
from tests.benchmarks.measuring import report, seconds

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

    service = permtui.load(server(50_000))
    subjects = {user.uuid: service.subject(f"user:{user.uuid}") for user in people}
    quick = len(questions) / seconds(lambda: [subjects[user].has_permission(node) for user, node in questions])
    explained = 10_000 / seconds(lambda: sum(subjects[user].explain(node).granted for user, node in questions[:10_000]))
    for name, rate, factor in (("verdicts", quick, 1000), ("explained checks", explained, 100)):
        figure = f"{rate:,.0f}; {rate / theirs:,.0f}x pycasbin ({theirs:.1f})"
        report(f"{name} a second", figure, f"{factor:,}x", rate >= factor * theirs)
