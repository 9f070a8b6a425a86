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
    lines = ["/lp editor", "/lp user Pip info", "/lp user <user> promote"]
    assert read_list("\n".join(lines)).taken == lines
