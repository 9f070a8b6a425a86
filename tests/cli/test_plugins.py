"""The list of plugins, and a plugin's page."""

from tests.support.files import paper_server
from tests.support.jars import jar

KITES = """name: Kites
version: 2
commands:
  reel: {permission: kites.reel, aliases: [rl], description: Reels it in.}
  soar: {permission: kites.soar}
permissions:
  kites.look: {default: true}
  kites.cut: {default: op}
  kites.burn: {default: false}
"""


def page(run, root, name, *more):
    (plugin,) = run("plugins", name, "--json", "-d", root, *more).json["plugins"]
    return {row.get("command") or row["node"]: row for row in plugin["rows"]}


def test_the_list_marks_what_is_not_loaded(tmp_path, run):
    jars = {"Kites": jar(KITES), "Tails": jar("name: Tails\ndepend: [Vault]\n")}
    paper_server(tmp_path, more={f"plugins/{name}.jar": content for name, content in jars.items()})
    kites, tails = run("plugins", "--json", "-d", tmp_path).json["plugins"]
    assert (kites["name"], kites["version"], kites["commands"]) == ("Kites", "2", ["/reel", "/soar"])
    (tmp_path / "plugins" / "Torn.jar").write_bytes(b"no zip")
    torn = run("plugins", "--json", "-d", tmp_path).json["plugins"][2]
    assert [one["loaded"] for one in (kites, tails, torn)] == [True, False, False]
    assert [len(one["problems"]) for one in (kites, tails, torn)] == [0, 1, 1]
    assert run("plugins", "torn", "-d", tmp_path).status == 0
    assert [run("plugins", name, "-d", tmp_path).status for name in ("t", "nothing", "")] == [2, 2, 2]


def test_a_page_gives_the_lowest_rank_and_the_use(tmp_path, run):
    log = "".join(
        f"[12:00:0{n} INFO]: Pip issued server command: /{label}\n" for n, label in enumerate(["reel", "rl x"])
    )
    paper_server(
        tmp_path,
        more={"plugins/Kites.jar": jar(KITES), "logs/latest.log": log},
        vip="parents: [default]\npermissions: [weight.5, kites.reel, {kites.soar: {context: {world: sky}}}]\n",
        mod="parents: [vip]\npermissions: [weight.9]\n",
    )
    rows = page(run, tmp_path, "kit")
    assert (rows["/reel"]["groups"], rows["/reel"]["typed"]) == (["group:vip", "group:mod"], 2)
    assert rows["/soar"]["elsewhere"] == [{"group": "group:vip", "contexts": {"world": ["sky"]}}]
    assert page(run, tmp_path, "kit", "-c", "world=sky")["/soar"]["groups"] == ["group:vip", "group:mod"]
    assert (len(rows["kites.look"]["groups"]), rows["kites.look"]["default"]) == (3, "true")
    words = " ".join(run("plugins", "kites", "-d", tmp_path).out.split())
    assert "kites.burn no rank" in words and "kites.cut only ops" in words


def test_refusals_are_counted_and_limits_are_given_by_rank(lakeside, run):
    (plugin,) = run("plugins", "Essentials", "--json", "-d", lakeside).json["plugins"]
    homes = plugin["limits"]["homes"]
    assert (homes["group:default"], homes["group:admin"]) == (1, "unlimited")
    assert page(run, lakeside, "Essentials")["/tp"]["refused"] == 3


def test_sponge_plugins_show_their_templates_and_roles(harbor, run):
    (harbor / "plugins" / "quiet.yml").write_text("name: Very Quiet\nversion: one\n")
    listed = run("plugins", "--json", "-d", harbor).json["plugins"]
    assert ("Very Quiet", "one") in [(one["name"], one["version"]) for one in listed]
    row = page(run, harbor, "warps")["warps.use.<Warp>"]
    assert (row["needs"], row["roles"]) == ([["warps.use"]], {"user": True})
    assert "warps.use.<Warp> " in run("describe", "warps", "-d", harbor).out
