"""Every command of the explorer. The bindings, the footer, the help, the palette and dialogs all read this table."""

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from typing import NamedTuple

from textual.binding import Binding

from permtui.model.errors import InputError
from permtui.ui import needs
from permtui.ui.state import Focus
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.bars import Part, key_hint
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.rows import Rows
from permtui.ui.widgets.table import Table


class KeyCommand(NamedTuple):
    id: str
    """Its name in the admin's config.yml, so it never changes."""
    keys: str
    help: str
    run: str = ""
    """A function in `actions/`, as `module.function`. It is named and not imported, to keep the launch quick."""
    needs: tuple[Callable[[ExplorerView], object], ...] = ()
    """Checks from `needs.py`. Each raises `InputError` with the reason why the command cannot run now."""
    footer: Focus = Focus.NONE
    """Where the footer offers it. The footer has the order of this table, and drops the last where it is narrow."""
    label: str | Mapping[Focus, str] = ""
    """Its name in the footer, where that is not its id."""
    words: str = ""
    """What else the palette and the help find it by."""

    def why_not(self, view: ExplorerView) -> str | None:
        """Return the reason why the command cannot run now, or None if it can."""
        try:
            for need in self.needs:
                need(view)
        except InputError as error:
            return str(error)
        return None

    def handler(self) -> Callable[[ExplorerView], None]:
        module, function = self.run.split(".")
        found: Callable[[ExplorerView], None] = getattr(import_module(f"permtui.ui.actions.{module}"), function)
        return found

    def label_in(self, focus: Focus) -> str:
        labels = {focus: self.label} if isinstance(self.label, str) else self.label
        return next((label for where, label in labels.items() if focus in where), "") or self.id.replace("-", " ")

    def matches(self, typed: str) -> bool:
        return all(word in f"{self.id} {self.help} {self.words}".lower() for word in typed.lower().split())


_HOME = Focus.OVERVIEW | Focus.PAGE
_SUBJECT = Focus.PLAYER | Focus.GROUP
_VERDICT = Focus.ANSWER | Focus.BESIDE_ANSWER
_TABLES = Focus.PLUGIN | Focus.ENTRIES | Focus.EFFECTIVE | Focus.MEMBERS
_MARKS = Focus.MARKED_ENTRIES | Focus.MARKED_SUBJECTS
_PLAYERS = Focus.PLAYER | Focus.MEMBERS | Focus.MARKED_SUBJECTS
_GRANTABLE = _VERDICT | Focus.ENTRIES | Focus.EFFECTIVE | Focus.MARKED_ENTRIES

# fmt: off
SECTIONS = {
    "Ask and fix": (
        KeyCommand("marked", "b", "Remove, flip, move, copy or change the marked rows", "marked.menu",
                   (needs.someone,), _MARKS, "act on marked", "bulk many"),
        KeyCommand("find", "/", "Filter the table, or else find a player, a group or a plugin", "navigation.find",
                   footer=~(_MARKS | Focus.ANSWER | Focus.OPTION | Focus.CHOICES | Focus.FILTER),
                   label={_TABLES: "filter"}, words="name uuid user"),
        KeyCommand("why", "w", "Type a permission, a /command, action:build, prefix or meta:<key>", "navigation.why",
                   footer=~(_MARKS | Focus.TRACK | Focus.FILTER), words="check node option weight region claim"),
        KeyCommand("fix", "f", "Suggest fixes", "asking.fix",
                   (needs.verdict_or_action,), _VERDICT | Focus.ACTION | Focus.DENIAL, words="repair solve"),
        KeyCommand("grant", "g", "Grant the selected entries, or else what is asked", "editing.grant",
                   (needs.someone_or_plugin,), _GRANTABLE | Focus.PLUGIN, {Focus.PLUGIN: "grant to"},
                   words="allow give true"),
        KeyCommand("deny", "d", "Deny the selected entries, or else what is asked", "editing.deny",
                   (needs.someone,), _GRANTABLE, words="negate block false"),
        KeyCommand("unset", "x", "Unset the selected entries, or else what is asked", "editing.unset",
                   (needs.someone,), _GRANTABLE & ~Focus.EFFECTIVE | Focus.OPTION, words="remove delete take"),
        KeyCommand("contexts", "c", "Type the contexts", "navigation.contexts",
                   footer=_VERDICT | Focus.OPTION | Focus.ACTION, words="world server gamemode"),
        KeyCommand("who-can", "W", "List who can do this", "lists.who_can",
                   (needs.question,), _VERDICT | Focus.ACTION, words="members holders"),
        KeyCommand("place", "N", "Change the player's world", "asking.place",
                   (needs.worlds,), _VERDICT | Focus.OPTION | Focus.ACTION, "world",
                   "location here last saved nowhere"),
        KeyCommand("operator", "@", "Ask as if the player were, or were not, an operator", "asking.operator",
                   (needs.answer_or_action,), words="op"),
        KeyCommand("details", "i", "Show or hide every step of the look-up", "asking.details",
                   (needs.answer,), Focus.ANSWER, words="stages sources order"),
        KeyCommand("pin", "P", "Pin the answer, to be told if it changes; or unpin it", "asking.pin",
                   (needs.verdict_or_action,), Focus.ANSWER | Focus.ACTION, words="test expectation"),
        KeyCommand("copy", "y", "Copy the explanation", "asking.copy",
                   (needs.answer_or_action,), Focus.ANSWER | Focus.OPTION | Focus.ACTION, words="clipboard share"),
    ),
    "Edit": (
        KeyCommand("promote", "+", "Promote the player, or the marked ones, along a track", "ranks.promote",
                   (needs.real_edits, needs.a_track, needs.someone), _PLAYERS, words="rank up member"),
        KeyCommand("demote", "-", "Demote the player, or the marked ones, along a track", "ranks.demote",
                   (needs.real_edits, needs.a_track, needs.someone), _PLAYERS, words="rank down member"),
        KeyCommand("set-parent", "O", "Make one group the only parent", "ranks.set_parent",
                   (needs.real_edits, needs.someone), _PLAYERS & ~Focus.MEMBERS, "set rank",
                   "change rank member primary"),
        KeyCommand("edit", "e", "Change the selected entry, its contexts or its expiry", "editing.edit",
                   (needs.someone,), Focus.ENTRIES, words="temporary extend"),
        KeyCommand("add-permission", "a", "Add a permission, a /command or a pasted list", "editing.add_permission",
                   (needs.someone,), _SUBJECT | Focus.ENTRIES, "add", "node give paste"),
        KeyCommand("add-parent", "p", "Add a parent group", "editing.add_parent",
                   (needs.someone,), Focus.GROUP | Focus.ANCESTORS, "parent", "rank member join inherit temporary"),
        KeyCommand("add-option", "o", "Set a prefix, a suffix, a weight, meta or an option", "editing.add_option",
                   (needs.someone,), Focus.OPTION, "set", "chat colour color"),
        KeyCommand("move", "v", "Move the marked or selected entries to another group or player", "marked.move",
                   (needs.someone,), Focus.MARKED_ENTRIES),
        KeyCommand("purge", "ctrl+x", "Purge a plugin's nodes from every group and player", "marked.purge",
                   (needs.real_edits,), words="uninstall remove"),
        KeyCommand("run", "", "Run lp commands as one edit. Pasting them does the same", "running.run",
                   (needs.luckperms, needs.real_edits), words="paste guide luckperms script"),
        KeyCommand("copy-template", "T", "Choose permissions to copy from a role template", "editing.copy_template",
                   (needs.someone, needs.role_templates)),
        KeyCommand("editor", "E", "Open the selected entry in $EDITOR", "asking.editor", words="file vim nano"),
    ),
    "Groups and tracks": (
        KeyCommand("tracks", "L", "Create, reorder, rename or delete tracks", "tracks.open_tracks",
                   (needs.luckperms, needs.real_edits), Focus.TRACK, "change", "ladder rank"),
        KeyCommand("rename", "R", "Rename the group or track", "groups.rename",
                   (needs.real_edits, needs.group_or_track), Focus.GROUP | Focus.TRACK, words="rank ladder"),
        KeyCommand("clone", "C", "Clone the group, or copy the marked entries elsewhere", "groups.clone",
                   (needs.someone,), Focus.GROUP | Focus.MARKED_ENTRIES, {Focus.MARKED_ENTRIES: "copy"},
                   "rank duplicate"),
        KeyCommand("delete-subject", "X", "Delete the group, the track or the player's data", "groups.delete",
                   (needs.real_edits, needs.someone_or_track), Focus.TRACK, "delete", "remove rank"),
    ),
    "Check": (
        KeyCommand("denials", "D", "List who was refused what lately", "lists.denials",
                   (needs.server_log,), _HOME | Focus.DENIAL, words="log complaint denied"),
        KeyCommand("compare", "=", "Compare with someone else, or in another world or server", "lists.compare",
                   (needs.someone,), _SUBJECT, words="difference rank"),
        KeyCommand("search", "F", "Search every stored entry", "lists.search",
                   footer=_HOME, words="find grep expiring temporary"),
        KeyCommand("expiring", "", "List what runs out this week", "lists.expiring", words="expire temporary"),
        KeyCommand("matrix", "M", "Show the ranks against a plugin's nodes", "lists.matrix",
                   footer=_HOME | Focus.TRACK, words="grid table groups"),
        KeyCommand("audit", "A", "List who holds a dangerous power", "lists.audit",
                   footer=_HOME, words="op operator admin security wildcard"),
        KeyCommand("history", "H", "Show who changed what, and the backups", "lists.history",
                   footer=_HOME | _SUBJECT, words="log actions restore"),
        KeyCommand("problems", "!", "List the problems", "lists.problems", words="lint errors warnings"),
        KeyCommand("known-contexts", "#", "List the contexts, and what makes each active", "lists.known_contexts",
                   words="calculator world session"),
        KeyCommand("export", "Y", "Copy the table as CSV or Markdown, and write it to a file", "lists.export",
                   (needs.a_table,), words="report spreadsheet share"),
        KeyCommand("pins", "V", "List the pinned checks", "asking.pins", words="tests expectations"),
        KeyCommand("settings", "S", "Show the settings that affect answers", "asking.settings", words="config"),
        KeyCommand("console", "K", "Set up or test the server's console", "live.console",
                   (needs.real_server,), words="rcon tmux screen docker live"),
        KeyCommand("verbose", "I", "Start or stop lp verbose for this player", "live.verbose",
                   (needs.real_server, needs.luckperms), Focus.PLAYER, words="watch debug"),
    ),
    "Save and try out": (
        KeyCommand("new-subject", "n", "Create a group, a track or a player", "groups.new",
                   (needs.real_edits,), Focus.OVERVIEW | Focus.TRACK, "new", "add rank ladder user"),
        KeyCommand("save", "s", "Review the unsaved edits, and save", "saving.save", words="apply write live diff"),
        KeyCommand("undo", "u", "Undo", "editing.undo"),
        KeyCommand("redo", "ctrl+r", "Redo", "editing.redo"),
        KeyCommand("undo-save", "U", "Take back the last save", "saving.undo_save", words="revert rollback"),
        KeyCommand("layer", "t", "Start or stop what-if mode, whose edits are never saved", "editing.layer",
                   words="try test transient persistent"),
        KeyCommand("make-persistent", "m", "Turn a what-if into a real edit", "editing.keep_what_if",
                   words="keep persistent"),
        KeyCommand("rules", "r", "Switch between the Sponge and LuckPerms rules", "asking.rules"),
    ),
    "View": (
        KeyCommand("overview", "0", "Show the overview, and clear the question", "navigation.overview",
                   footer=Focus.BESIDE_ANSWER | Focus.CHOICES | Focus.OPTION, words="home ranks server"),
        KeyCommand("next-pane", "tab", "Go to the next pane", "navigation.next_pane"),
        KeyCommand("previous-pane", "shift+tab", "Go to the previous pane", "navigation.previous_pane"),
        KeyCommand("tree", "escape", "Clear the filter or the marks, or else return to the tree", "navigation.tree",
                   footer=_MARKS | Focus.FILTER, label={_MARKS: "unmark", Focus.FILTER: "clear"}),
        KeyCommand("back", "backspace", "Jump back", "navigation.back", (needs.earlier_jump,)),
        KeyCommand("data-tab", "1", "Show the Data tab", "navigation.data_tab", words="entries nodes permissions"),
        KeyCommand("effective-tab", "2", "Show the Effective tab", "navigation.effective_tab", words="inherited all"),
        KeyCommand("inheritance-tab", "3", "Show the Inheritance tab, with a group's members",
                   "navigation.inheritance_tab", words="rank parents"),
        KeyCommand("zoom", "z", "Fill the screen with this pane, or stop", "navigation.zoom",
                   words="maximise maximize"),
        KeyCommand("theme", "ctrl+t", "Choose a theme", "helping.theme",
                   (needs.colours,), words="dark light colours colors"),
        KeyCommand("palette", "ctrl+p", "Run any command by name", "helping.palette"),
        KeyCommand("help", "?", "List the keys", "helping.help"),
        KeyCommand("quit", "q,ctrl+c,ctrl+q", "Quit", "helping.quit", words="exit"),
    ),
}
# fmt: on
COMMANDS = {command.id: command for section in SECTIONS.values() for command in section}

_CHOOSE_LABELS = {
    Focus.DENIAL | Focus.EFFECTIVE | Focus.PLUGIN: "explain",
    Focus.CHOICES: "pick",
    Focus.FILTER: "done",
    _HOME | Focus.MEMBERS | Focus.ANCESTORS | Focus.ANSWER: "open",
}
_LIST_FOOTERS = {
    "choose": Focus(sum(where.value for where in _CHOOSE_LABELS)),
    "mark": _SUBJECT | Focus.PLUGIN | Focus.ENTRIES | Focus.MEMBERS,
    "sort": _TABLES,
    "by-plugin": Focus.ENTRIES | Focus.EFFECTIVE,
}
LIST_KEYS = {
    binding.id: KeyCommand(
        binding.id,
        binding.key,
        binding.description,
        footer=_LIST_FOOTERS.get(binding.id, Focus.NONE),
        label=_CHOOSE_LABELS if binding.id == "choose" else "",
    )
    for widget in (Rows, MarkableRows, Table)
    for binding in widget.BINDINGS
    if isinstance(binding, Binding) and binding.id and binding.id not in COMMANDS
}
"""The lists handle these themselves, so they have no `run`."""
DEFAULT_KEYS = {id: command.keys for id, command in (COMMANDS | LIST_KEYS).items()}


def bindings() -> list[Binding]:
    return [
        Binding(c.keys or f"unbound-{c.id}", f"run('{c.id}')", c.help, show=False, id=c.id) for c in COMMANDS.values()
    ]


def commands_for_focus(view: ExplorerView) -> list[KeyCommand]:
    """Return the commands that matter in the focused pane and can run now, the likeliest first."""
    focus = view.focus_kind
    found = [c for c in (COMMANDS | LIST_KEYS).values() if focus in c.footer and not c.why_not(view)]
    return sorted(found, key=lambda command: command.id != "choose" or focus is Focus.ANSWER)


def footer_hints(view: ExplorerView, ranked: Iterable[tuple[int, KeyCommand]]) -> list[Part]:
    """Return a hint for each command that has a key. Where not all fit, the highest ranks are left out."""
    keymap, focus = view.base.keymap, view.focus_kind
    return [
        key_hint(keymap.first(c.id), c.label_in(focus), f"run('{c.id}')" if c.run else "", rank)
        for rank, c in ranked
        if keymap.shown(c.id)
    ]
