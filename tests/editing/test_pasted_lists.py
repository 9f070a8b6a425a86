import pytest

from permtui.editing.pasted_lists import read_list
from permtui.model.errors import InputError

WIKI = """\
## Lamps
Permissions
```yaml
lamp.use\tLets a player light lamps, as lamp.other does
lamp.colour - Lets them tint one
```
* `lamp.dim`: Dims it
* **lamp.wall.*** Everything on walls
*\x20
* * *
1. lamp.one, lamp.two
• lamp.kit.<name> – One kit, like lamp.kit.all
| Command | Permission | Default |
|---|:-:|---|
| /lamp move <to> | `lamp.move` | false |
| /lamp list [page] | none | true |
See the config for more.
"""


def test_a_plain_list_or_a_group_file_is_taken_as_it_is():
    text = (
        "\ufeffpermissions:\r\n- a.b\r\n\r\n  c.d  # why\n# e.f\n- '*'\n\"g.#h\",\n-\ti.j\n/kit daily\nk:l.m\nfly\n*\n"
    )
    more = "prefix.10.&7Old - Hand\nshop.{buy|sell}\n"
    taken = ["a.b", "c.d", "*", "g.#h", "i.j", "/kit daily", "k:l.m", "fly", "*", *more.splitlines()]
    assert read_list(text + more) == (taken, [], True)


def test_the_node_is_taken_from_each_line_of_a_wiki():
    pasted = read_list(WIKI)
    nodes = ["use", "colour", "dim", "wall.*", "one", "two", "move"]
    assert pasted.taken == [*(f"lamp.{node}" for node in nodes), "/lamp list"]
    assert [number for number, _ in pasted.left] == [2, 9, 12, 13, 17]


@pytest.mark.parametrize(
    ("text", "taken"),
    [
        (
            "<tr><td>a.b</td></tr><tr><td>a.c</td></tr>\n<li><code>c.d</code> - Dims</li>\n[B]e.f[/B] - Moves",
            "a.b a.c c.d e.f",
        ),
        ("[a.b](https://example.org/a) - Lights\n- [x] c.d\n_e.f_ - Dims\n*g.h* - Moves", "a.b c.d e.f g.h"),
        (
            "| a.\\* | All |\n| c.d\\_e | One |\n| `f.f`<br>`f.g` | Two |\n| `h.i`, `j.k` | Two more |",
            "a.* c.d_e f.f f.g h.i j.k",
        ),
        ('"a.b","Lights, for good"\nc.d,e.f\ng.{h,i.j}', "a.b c.d e.f g.{h,i.j}"),
        ("General\n=======\na.b\nPermissions:\nc.\u200bd", "a.b c.d"),
        ("➤ a.b\n-> c.d\n/lamp move (e.f)\n/lamp dim - Dims it (Permission: g.h)", "a.b c.d e.f g.h"),
        ("config.yml - Settings\nexample.org/lamps\nv1.2 - New\na.{name} - One\n| /a | a.# |\nc.d", "c.d"),
        ("Put lamps.jar there, and give:\n* /lamp \\<name\\>\n* a.b - For \U0001f9d1\u200d\U0001f3a8", "/lamp a.b"),
        ("my_lamp.use_it\n_own.thing\nlamp.*.all.*", "my_lamp.use_it _own.thing lamp.*.all.*"),
    ],
)
def test_markup_headings_and_what_only_looks_like_a_node_are_left_behind(text, taken):
    assert read_list(text).taken == taken.split()


@pytest.mark.parametrize(
    "text", ["* a.b\n*\n", "* a.b\n* *\n", "a.b\n* \n", "* `*` - all\n* a.b", "| * | all |\n| a.b |"]
)
def test_a_bullet_never_grants_everything(text):
    assert read_list(text).taken == ["a.b"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("a.b\n- c.d:\n    value: false\n", 'Line 2: "c.d:" is more than a permission'),
        ("a.b: false\n", "Line 1"),
        ("- 'a.b': false\n", "Line 1"),
        ("a.b false\n", "Line 1"),
        ("> a.b (false)\n", "Line 1"),
        ("| a.b | false |\n", "Line 1"),
        ("a.b world=nether\n", "Line 1"),
        ("a.b\n/lp group default permission set x true\n", "Line 2: .* is an edit"),
        ("a.b\n* `lp u Pip g add mod` - for staff\n", "Line 2: .* is an edit"),
        ("/lpv creategroup vip\n", "Line 1: .* is an edit"),
        ("/lp group <group> permission set a.b true\n", "is an edit"),
        ("/LuckPerms:lp group default permission set a.b\n", "is an edit"),
        ("/lp  user  Pip  promote\n", "is an edit"),
        ("/lp group vip rename editor\n", "is an edit"),
        ("/lp applyedits abc\n", "is an edit"),
        ("a.b # caf\udce9\na.caf\udce9\n", "Line 2 holds a control character, or is not UTF-8"),
        ("# nothing\n\n", "names no permission"),
        ("a\n" * 10_001, "too long"),
    ],
    ids=lambda value: ascii(value[:24]),
)
def test_a_list_that_says_more_than_nodes_is_refused(text, reason):
    with pytest.raises(InputError, match=reason):
        read_list(text)


def test_an_lp_command_that_changes_nothing_can_be_allowed():
    lines = ["/lp editor", "/lp user Pip info", "/lp user <user> promote", "/lp g vip meta info", "/lp import"]
    assert read_list("\n".join(lines)).taken == lines
