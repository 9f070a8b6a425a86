"""The commands in a jar's classes. The plugins here are compiled by javac, and never run."""

import random
import shutil
import subprocess

import pytest

from permtui.storage import private_cache
from permtui.storage.server.plugin_folder import PluginFolder
from tests.support.files import lay_out, paper_server
from tests.support.jars import damaged, jar

pytestmark = pytest.mark.skipif(not shutil.which("javac"), reason="it takes a Java compiler")

SERVER = {
    "command/CommandSender": "public interface CommandSender { boolean hasPermission(String node); boolean isOp();"
    " void sendMessage(String text); }",
    "command/Command": "public abstract class Command { public Command(String name) {} public String getName()"
    " { return null; } public void setPermission(String node) {} public void setAliases(java.util.List<String> a) {} }",
    "command/CommandExecutor": "public interface CommandExecutor { boolean onCommand(CommandSender s, Command c,"
    " String label, String[] args); }",
    "command/PluginCommand": "public class PluginCommand { public void setExecutor(CommandExecutor e) {} }",
    "entity/Player": "public interface Player extends org.bukkit.command.CommandSender { void fly(); }",
    "plugin/JavaPlugin": "public class JavaPlugin { public org.bukkit.command.PluginCommand getCommand(String name)"
    " { return null; } }",
    "plugin/Bukkit": "public class Bukkit { public static org.bukkit.entity.Player getPlayer(String n)"
    " { return null; } }",
}
IMPORTS = "import java.util.*; import org.bukkit.command.*; import org.bukkit.entity.*; import org.bukkit.plugin.*;"
RUNS = "public boolean onCommand(CommandSender s, Command c, String label, String[] args)"
PLUGINS = {
    "acf": """
        @interface CommandAlias { String value(); } @interface Subcommand { String value(); }
        @interface CommandPermission { String value(); } @interface Default {}
        class Manager { void addReplacement(String key, String text) {} }
        class Main { void onEnable(Manager m) {
            m.addReplacement("root", "kite|kt"); m.addReplacement("cut", "kite.cut"); } }
        @CommandAlias("%root") @CommandPermission("kite.use") class KiteCommand {
            @Default void about(Player p) {}
            @Subcommand("fly|f") @CommandAlias("soar") @CommandPermission("kite.fly,kite.wind") void fly(Player p) {}
            @Subcommand("cut") @CommandPermission("%cut") void cut(Player p) {}
            @Subcommand("mend") @CommandPermission("%unknown") void mend(Player p) {}
            @Subcommand("tail") class Tail { @Subcommand("add") @CommandPermission("kite.tail") void add(Player p) {} }
        }""",
    "cloud": """
        @interface CommandMethod { String value(); } @interface CommandPermission { String value(); }
        @interface RequiresPermission { Perm value(); }
        enum Perm { DYE("kite.dye"); final String node; Perm(String node) { this.node = node; } }
        @CommandMethod("kite") class Commands {
            @CommandMethod("give <player> [amount]") @CommandPermission("kite.give") void give(Player p) {}
            @CommandMethod("dye") @RequiresPermission(Perm.DYE) void dye(Player p) {}
        }""",
    "lamp": """
        @interface Command { String[] value(); } @interface Subcommand { String[] value(); }
        @interface CommandPermission { String value(); }
        @Command({"kite", "kt"}) class Commands {
            @Subcommand({"fly", "soar"}) @CommandPermission("kite.fly") void fly(Player p) {}
            @Command("reel in") @CommandPermission("kite.reel") void reel(Player p) {}
            @Subcommand("land") void land(Player p) { if (!p.hasPermission("kite.land")) return; p.fly(); }
        }""",
    "sk89q": """
        @interface Command { String[] aliases(); String[] modifiers() default {}; String permission() default ""; }
        @interface CommandPermissions { String[] value(); } @interface NestedCommand { Class<?>[] value(); }
        interface Model { boolean may(Player p); }
        class Top {
            @Command(aliases = {"line", "ln"}) @NestedCommand(Lines.class) void line() {}
            @Command(aliases = "/stack") @CommandPermissions({"kite.stack", "kite.all"}) void stack(Player p) {}
            @Command(aliases = "kite", modifiers = {"new", "create"}, permission = "kite.create") void make(Player p) {}
        }
        class Lines { Model model;
            @Command(aliases = "cut") @CommandPermissions("kite.line.cut") void cut(Player p) {}
            @Command(aliases = "tie") void tie(Player p) { if (model.may(p)) p.fly(); }
        }""",
    "nameless": """
        interface CommandTask { void run(Player p); }
        class Kites { CommandTask cut(Player owner) { owner.hasPermission("kite.limit.1");
            return new CommandTask() { public void run(Player p) {
                if (p.hasPermission("kite.cut")) p.fly(); } }; } }""",
    "classes": f"""
        enum Perm {{ LAND("land"); final String node; Perm(String end) {{ node = "kite." + end; }}
            String getNode() {{ return node; }} }}
        abstract class SubCommand {{ final String name; final String permission;
            SubCommand(String name, String permission) {{ this.name = name; this.permission = permission; }} }}
        class Fly extends SubCommand {{ Fly() {{ super("fly", "kite.soar"); }} }}
        class Plain extends SubCommand {{ Plain(String word) {{ super(word, "kite.plain." + word); }} }}
        interface Cmd {{}}
        class Land implements Cmd {{ public String getName() {{ return "land"; }}
            public List<String> getAliases() {{ return Arrays.asList("down"); }}
            public String getPermission() {{ return Perm.LAND.getNode(); }} }}
        class Root implements CommandExecutor {{ List<Object> all = new ArrayList<>();
            Root() {{ all.add(new Fly()); all.add(new Plain("up")); all.add(new Land()); }}
            {RUNS} {{ return true; }} }}
        class Wind extends Command {{
            Wind() {{ super("wind"); setPermission("kite.wind"); setAliases(List.of("gust")); }} }}
        class Main extends JavaPlugin {{ void onEnable() {{ getCommand("kite").setExecutor(new Root()); }} }}""",
    "branches": f"""
        class Util {{ static boolean may(CommandSender s, String end) {{
            if (s.isOp() || s.hasPermission("kite." + end)) return true; s.sendMessage("No"); return false; }} }}
        class Root implements CommandExecutor {{ {RUNS} {{
            if (args.length == 0) return false;
            switch (args[0].toLowerCase()) {{
                case "fly": case "up": if (Util.may(s, "soar")) ((Player) s).fly(); break;
                case "cut":
                    if (!s.hasPermission("kite.admin") && !s.hasPermission("kite.cut")) return true;
                    if (s.hasPermission("kite.loud")) s.sendMessage("Snip");
                    ((Player) s).fly(); break;
                case "wave": if (s.hasPermission("kite.sparks")) s.sendMessage("*"); ((Player) s).fly(); break;
                case "tag": if (Bukkit.getPlayer(args[1]).hasPermission("kite.safe")) return true; break;
            }}
            return true; }} }}
        class Reel implements CommandExecutor {{ {RUNS} {{
            if (!(s instanceof Player) || !s.hasPermission("kite.line")) return true;
            if (args.length == 1 && !s.hasPermission("kite.line.others")) return true;
            ((Player) s).fly(); return true; }} }}
        class Main extends JavaPlugin {{
            void onEnable() {{
                getCommand("kite").setExecutor(new Root()); getCommand("reel").setExecutor(new Reel()); }}
        }}""",
    "licence": f"""
        class Refusal implements CommandExecutor {{ {RUNS} {{ s.sendMessage("Accept the terms"); return true; }} }}
        class Root implements CommandExecutor {{ {RUNS} {{
            if (s.hasPermission("kite.use")) ((Player) s).fly(); return true; }} }}
        class Main extends JavaPlugin {{ boolean accepted; void onEnable() {{
            if (!accepted) getCommand("kite").setExecutor(new Refusal());
            else getCommand("kite").setExecutor(new Root()); }} }}""",
    "endless": f"""
        class Main extends JavaPlugin implements CommandExecutor {{
            static {{ System.exit(1); }}
            void a(CommandSender s) {{ while (true) {{ a(s); b(s); a(s); b(s); }} }}
            void b(CommandSender s) {{ b(s); a(s); b(s); a(s); }}
            {RUNS} {{
                if (c.getName().equals("reel") && s.hasPermission("kite.line")) a(s);
                return true; }} }}""",
}


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    """Gives each plugin's classes by their names in the jar."""
    sources = {f"org/bukkit/{n}.java": f"package org.bukkit.{n.split('/')[0]}; {text}" for n, text in SERVER.items()}
    sources |= {f"{name}/Plugin.java": f"package {name}; {IMPORTS} {text}" for name, text in PLUGINS.items()}
    root = lay_out(tmp_path_factory.mktemp("java"), sources)
    subprocess.run(["javac", "-J-Xshare:auto", "-J-XX:TieredStopAtLevel=1", *sources], cwd=root, check=True)
    return {name: {f"{name}/{f.name}": f.read_bytes() for f in (root / name).glob("*.class")} for name in PLUGINS}


def plugin_jar(name, classes):
    return jar(f"name: Kite\nmain: {name}.Main\ncommands: {{kite: {{}}, reel: {{}}}}\n", members=classes)


def commands(root, name, classes):
    """Return each command's needs, with a question mark if they are only likely."""
    code = (
        PluginFolder(lay_out(root, {"plugins/Kite.jar": plugin_jar(name, classes)})).read().scan()["plugins/Kite.jar"]
    )
    return {
        usage.pattern: " and ".join(" or ".join(need.nodes) for need in usage.needs) + "?" * (not usage.is_sure)
        for usage in code.commands
    }


EXPECTED = {
    "licence": {"kite": "kite.use"},
    "acf": {
        "kite|kt": "kite.use",
        "kite|kt fly|f": "kite.fly and kite.wind and kite.use",
        "soar": "kite.fly and kite.wind and kite.use",
        "kite|kt cut": "kite.cut and kite.use",
        "kite|kt tail add": "kite.tail and kite.use",
    },
    "cloud": {"kite give <argument>": "kite.give", "kite dye": "kite.dye"},
    "lamp": {"kite|kt fly|soar": "kite.fly", "reel in": "kite.reel", "kite|kt land": "kite.land"},
    "sk89q": {"/stack": "kite.stack or kite.all", "kite new|create": "kite.create", "line|ln cut": "kite.line.cut"},
    "nameless": {},
    "classes": {
        "kite fly": "kite.soar",
        "kite up": "kite.plain.up",
        "kite land|down": "kite.land",
        "wind|gust": "kite.wind",
    },
    "branches": {
        "kite": "?",
        "kite wave": "?",
        "kite tag": "?",
        "kite fly|up": "kite.soar",
        "kite cut": "kite.cut or kite.admin",
        "reel": "kite.line",
        "reel <argument>": "kite.line.others and kite.line?",
        "reel <argument> <argument>": "kite.line",
    },
    "endless": {"reel": "kite.line"},
}


@pytest.mark.parametrize("name", PLUGINS)
def test_each_way_of_writing_commands(tmp_path, compiled, name):
    assert commands(tmp_path, name, compiled[name]) == EXPECTED[name]


def test_the_cache_gives_the_same_commands(tmp_path, compiled, monkeypatch):
    monkeypatch.setattr(private_cache, "SMALLEST_BYTES", 0)
    folder = lay_out(tmp_path, {"plugins/Kite.jar": plugin_jar("branches", compiled["branches"])})
    first = PluginFolder(folder).read().scan()
    monkeypatch.setattr("permtui.storage.server.jars.reading.read_code", None)
    assert PluginFolder(folder).read().scan() == first and first["plugins/Kite.jar"].commands


def test_a_subcommand_is_answered_by_its_own_node(tmp_path, compiled, run):
    server = paper_server(tmp_path, more={"plugins/Kite.jar": plugin_jar("branches", compiled["branches"])})
    answer = run("check", "default", "/kite up", "--json", "--data", server).json
    assert (answer["permission"], answer["command"]["basis"], answer["command"]["source"]) == (
        "kite.soar",
        "known",
        "jar",
    )


def test_damaged_classes_never_raise(tmp_path, compiled):
    dice, found = random.Random(1), 0
    for _ in range(400):
        name = dice.choice(list(compiled))
        member = dice.choice(sorted(compiled[name]))
        found += len(commands(tmp_path, name, {**compiled[name], member: damaged(compiled[name][member], dice)}))
    assert found > 400
