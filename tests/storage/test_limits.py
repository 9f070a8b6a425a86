"""Past a limit comes a clear refusal, in a process with little memory and processor time to spare."""

import gzip
import resource
import zipfile

import pytest

from permtui.model import limits
from tests.support.commands import run_process
from tests.support.files import STORE, lay_out, own_format, paper_server

BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (700 * limits.MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    return run_process(*arguments, preexec_fn=cap)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.yml", "[" * 200_000, "nested deeper than the limit"),
        ("g.yml", BOMB, "Aliases expand to more than the limit"),
        ("g.yml", f"permissions:\n- {'a' * 5000}\n", "the limit is 1,000"),
        ("g.json", "[" * 200_000, "nested deeper than the limit"),
        ("g.toml", "a = " + "[" * 200_000, "nested deeper than the limit"),
        ("g.conf", "a = " + "[" * 200_000, "nest"),
        (
            "g.conf",
            "a0 = xx\n" + "".join(f"a{n} = ${{a{n - 1}}}${{a{n - 1}}}\n" for n in range(1, 60)),
            "substitutions",
        ),
    ],
    ids=lambda value: value[:12],
)
def test_documents(tmp_path, name, text, message):
    form = {"yml": "yaml", "conf": "hocon"}.get(name[2:], name[2:])
    done = capped("check", "g", "a", "-d", lay_out(tmp_path, {f"{form}-storage/groups/{name}": text}))
    assert done.status == 2 and name in done.err and message in done.err


def test_file_size(tmp_path):
    with (paper_server(tmp_path) / STORE / "groups/default.yml").open("wb") as file:
        file.truncate(4000 * limits.MEGABYTE)
    assert "larger than the limit of 128 MB" in capped("check", "pip", "a", "-d", tmp_path).err


def test_what_a_gzip_and_a_jar_unpack_to(tmp_path):
    paper_server(tmp_path)
    megabyte = b" " * limits.MEGABYTE
    with gzip.open(tmp_path / "export.json.gz", "wb", 1) as export:
        export.writelines([megabyte] * 300)
    with zipfile.ZipFile(tmp_path / "plugins/P.jar", "w", zipfile.ZIP_DEFLATED) as jar:
        jar.writestr("plugin.yml", megabyte * 20)
    assert "unpacks to more than the limit of 256 MB" in capped("lint", "-d", tmp_path / "export.json.gz").err
    assert (
        "P.jar!plugin.yml: It unpacks to more than the limit of 8 MB" in capped("check", "pip", "a", "-d", tmp_path).err
    )


def test_patterns_and_shorthand_cannot_hang_it(tmp_path):
    slow = "".join(f"- r=(a|aa)+{n}\n" for n in range(200))
    nodes = f"permissions:\n{slow}- r=(a|aa)+\\d\n- r=((a{{999}}){{999}}){{999}}\n- a{'{0-9}' * 150}\n"
    done = capped("check", "pip", "a" * 80 + "0123456789x", "-d", paper_server(tmp_path, default=nodes))
    assert done.status == 1 and "ran past the limit" in done.out
    assert capped("lint", "-d", tmp_path).out.count("[malformed-node]") == 2


@pytest.mark.parametrize("rules", ["sponge", "luckperms"])
@pytest.mark.parametrize(
    ("size", "parents"),
    [
        (5000, lambda n: [n + 1]),
        (5000, lambda n: [(n + 1) % 5000, 5000]),
        (400, lambda n: range(n + 1, min(401, n + 30))),
    ],
    ids=["chain", "cycle", "diamonds"],
)
def test_long_and_dense_graphs_get_an_answer(tmp_path, rules, size, parents):
    groups = {f"group_g{n}": f"parents: [{', '.join(f'g{p}' for p in parents(n))}]\n" for n in range(size)}
    own_format(tmp_path, **groups, **{f"group_g{size}": "permissions: {a: true}\n"})
    done = capped("check", "g0", "a", "--rules", rules, "-d", tmp_path)
    assert done.status == 0 and f"GRANTED by group:g{size}" in done.out
    assert capped("lint", "--rules", rules, "-d", tmp_path).status in (0, 1)
