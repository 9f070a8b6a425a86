"""The permissions of LuckPerms' own commands. Each node follows its command's words."""

OWNER = "LuckPerms"
READ_EXACTLY = ("luckperms.autoop", "luckperms.log.notify.ignoring")
"""LuckPerms looks for these very nodes, so no wildcard stands in for them."""
SHORT_COMMANDS = {"u": "user", "g": "group", "t": "track"}
SHORT_TOPICS = {"p": "permission", "perm": "permission", "g": "parent", "group": "parent", "m": "meta"}
"""The short forms of the word after a user's or a group's name."""

_GENERAL = {
    "sync": "Have LuckPerms read its store again",
    "info": "See LuckPerms' version, store and counts",
    "editor": "Open the web editor",
    "verbose": "Watch permission checks as they happen",
    "verbose.command.others": "Run a command as another player while watching its checks",
    "tree": "See the tree of known permissions",
    "search": "Find who holds a node",
    "import": "Load an export into the store",
    "export": "Write all permission data to a file",
    "reloadconfig": "Have LuckPerms read its config again",
    "bulkupdate": "Change or delete nodes throughout the store",
    "applyedits": "Apply changes made in the web editor",
    "trusteditor": "Let a web editor session make changes",
    "translations": "List and install LuckPerms' translations",
    "creategroup": "Create groups",
    "deletegroup": "Delete groups",
    "listgroups": "List the groups",
    "createtrack": "Create tracks",
    "deletetrack": "Delete tracks",
    "listtracks": "List the tracks",
}
_OF_HOLDERS = {
    "info": "See a summary of {}",
    "editor": "Open {} in the web editor",
    "showtracks": "See which tracks {} is on",
    "clear": "Remove everything that {} holds",
    "clone": "Copy all that {} holds over another",
    "permission.info": "List {}'s permissions",
    "permission.check": "Check a permission of {}",
    "permission.set": "Grant or deny {} any permission",
    "permission.unset": "Remove a permission from {}",
    "permission.settemp": "Grant or deny {} any permission for a time",
    "permission.unsettemp": "Remove a temporary permission from {}",
    "permission.clear": "Remove all of {}'s permissions",
    "parent.info": "List {}'s parents",
    "parent.set": "Replace {}'s parents with any group",
    "parent.settrack": "Put {} at any place on a track",
    "parent.add": "Give {} any group as a parent",
    "parent.remove": "Take a parent from {}",
    "parent.addtemp": "Give {} any group as a parent for a time",
    "parent.removetemp": "Take a temporary parent from {}",
    "parent.clear": "Take all parents from {}",
    "parent.cleartrack": "Take {} off a track",
    "meta.info": "List {}'s meta, prefixes and suffixes",
    "meta.set": "Set {}'s meta",
    "meta.unset": "Remove meta from {}",
    "meta.settemp": "Set {}'s meta for a time",
    "meta.unsettemp": "Remove temporary meta from {}",
    "meta.clear": "Remove all of {}'s meta",
    **{
        f"meta.{verb}{temp}{kind}": text.replace("KIND", f"temporary {kind}" if temp else kind)
        for verb, text in (
            ("add", "Give {} another KIND"),
            ("set", "Replace {}'s KIND"),
            ("remove", "Take a KIND from {}"),
        )
        for temp in ("", "temp")
        for kind in ("prefix", "suffix")
    },
}
_OF_USERS = {
    "parent.switchprimarygroup": "Change a player's primary group, adding it if need be",
    "promote": "Move a player up a track",
    "demote": "Move a player down a track",
}
_OF_GROUPS = {
    "listmembers": "List a group's members",
    "setweight": "Set a group's weight",
    "setdisplayname": "Set a group's display name",
    "rename": "Rename a group",
}
_OF_TRACKS = {
    "info": "See a track's groups",
    "editor": "Open a track in the web editor",
    "append": "Add a group to the end of a track",
    "insert": "Put a group at any place on a track",
    "remove": "Take a group off a track",
    "clear": "Empty a track",
    "rename": "Rename a track",
    "clone": "Copy a track",
}
_OF_THE_LOG = {
    "recent": "See the latest changes to permissions",
    "userhistory": "See the changes made to a player",
    "grouphistory": "See the changes made to a group",
    "trackhistory": "See the changes made to a track",
    "search": "Search the log of changes",
    "notify": "Be told of changes as they are made",
}
_OF_SPONGE_SUBJECTS = {
    "permission.info": "List a Sponge subject's permissions",
    "permission.set": "Set a Sponge subject's permission",
    "permission.clear": "Remove all of a Sponge subject's permissions",
    "parent.info": "List a Sponge subject's parents",
    "parent.add": "Give a Sponge subject a parent",
    "parent.remove": "Take a parent from a Sponge subject",
    "parent.clear": "Take all parents from a Sponge subject",
    "option.info": "List a Sponge subject's options",
    "option.set": "Set a Sponge subject's option",
    "option.unset": "Remove an option from a Sponge subject",
    "option.clear": "Remove all of a Sponge subject's options",
}
_SECTIONS = {
    "": _GENERAL,
    "user.": {node: text.format("a player") for node, text in _OF_HOLDERS.items()} | _OF_USERS,
    "group.": {node: text.format("a group") for node, text in _OF_HOLDERS.items()} | _OF_GROUPS,
    "track.": _OF_TRACKS,
    "log.": _OF_THE_LOG,
    "sponge.": _OF_SPONGE_SUBJECTS,
}
NODES = {
    f"luckperms.{section}{node}": f"{text}." for section, texts in _SECTIONS.items() for node, text in texts.items()
}

_ONLY_LOOKING = {
    *("sync", "info", "editor", "verbose", "tree", "search", "export", "reloadconfig", "translations"),
    *("listgroups", "listtracks", "check", "showtracks", "listmembers"),
}


def changes_data(node: str) -> bool:
    """Return whether `commands-read-only-mode` refuses this node's command."""
    return not node.startswith("luckperms.log.") and node.rpartition(".")[2] not in _ONLY_LOOKING
