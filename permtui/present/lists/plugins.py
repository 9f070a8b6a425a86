"""The list of plugins, and one plugin's page: who can use what."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import inf

from permtui.insight.plugin_pages import (
    Access,
    Feature,
    Installed,
    PluginPage,
    installed_plugins,
    node_features,
    plugin_commands,
)
from permtui.model.contexts import as_mapping, in_contexts
from permtui.model.dataset import Dataset
from permtui.model.subjects import DEFAULT_GROUP
from permtui.present.as_json import Json
from permtui.present.columns import Column
from permtui.present.lines import Line, Row, say
from permtui.present.lists.listing import Listing, Why
from permtui.support.text import counted, listed

_WIDEST_NAME = 30
_DEFAULTS = {"true": "on", "false": "off", "op": "ops", "not op": "non-ops"}


def plugins_listing(data: Dataset) -> Listing[Installed]:
    plugins = installed_plugins(data)
    commands = {one: plugin_commands(data, one.plugin) for one in plugins}
    nodes = {one: [feature.label for feature in node_features(data, one.plugin)] for one in plugins}
    return Listing(
        plugins,
        [
            Column("plugin", lambda one: one.plugin.name, "bold"),
            Column("version", lambda one: one.plugin.version, "dim"),
            *(
                [Column[Installed]("commands", lambda one: str(len(commands[one])), right=True)]
                * data.origin.is_luckperms
            ),
            Column("nodes", lambda one: str(len(nodes[one])), right=True),
            Column("problem", lambda one: " ".join(one.trouble), "denied"),
        ],
        "plugin",
        empty="There are no jars beside this data." if data.origin.is_luckperms else "The plugins folder has no files.",
        is_titled=True,
        as_json=lambda: {"plugins": [_plugin_json(one, commands[one], nodes[one]) for one in plugins]},
    )


def page_listing(page: PluginPage) -> Listing[Feature]:
    features, data = page.features, page.engine.data
    places = {rank.id: at for at, rank in enumerate(page.matrix.ranks)}

    def place(feature: Feature) -> int:
        access = page.access(feature)
        return -1 if access.everyone else places[access.ranks[0].id] if access.ranks else len(places)

    def question(feature: Feature) -> Why:
        """Ask about the lowest rank that has it, or else about where a new player starts."""
        access = page.access(feature)
        start = DEFAULT_GROUP if data.origin.is_luckperms else "defaults:user"
        is_usual = access.ranks and not (access.only_by_star or access.everyone)
        asked = feature.label if feature.is_command or not feature.nodes else feature.nodes[0]
        return Why(access.ranks[0].id if is_usual else start, asked)

    name: Column[Feature] = Column("command or node" if page.commands else "node", _label_cell, whole=True)
    needs: Column[Feature] = Column("needs", partial(_needs_cell, brief=True), rank=2)
    rank: Column[Feature] = Column("from rank", lambda one: _rank_cell(page.access(one), one), key=place, whole=True)
    default: Column[Feature] = Column("by default", lambda one: _default_text(page, one), "dim", rank=3)
    roles: Column[Feature] = Column("role", _roles_text, "accent", rank=1)
    used: Column[Feature] = Column("used lately", _used_cell, key=lambda one: (-one.typed, -one.refused), whole=True)
    description: Column[Feature] = Column("description", lambda one: one.description, "dim", rank=4)
    return Listing(
        features,
        [_narrowed(name), _narrowed(needs), rank, used, roles, default, description],
        "row",
        empty="permtui finds no command or node of this plugin.",
        notes=[
            *(say(f"! {trouble}", "denied") for trouble in page.installed.trouble),
            *_limit_rows(page),
            *([] if page.is_complete else [say("The jars are still being read, so more may follow.", "dim")]),
        ],
        about=lambda feature: list(_about(page, feature)),
        opens=question,
        enter="why",
        identity=lambda feature: feature.label,
        stands_for=lambda feature: feature if feature.nodes else None,
        text=lambda feature: " ".join([feature.label, *feature.nodes, feature.description, _roles_text(feature)]),
        printed=[name, needs, rank, used, roles, default, description],
        is_titled=True,
        as_json=lambda: _page_json(page),
        report=[
            name,
            Column("needs", _needs_cell),
            rank,
            Column("ranks", lambda one: ", ".join(record.identifier for record in page.access(one).ranks)),
            default,
            *(
                [
                    Column[Feature]("typed", lambda one: str(one.typed) if one.is_command else "", right=True),
                    Column[Feature]("refused", lambda one: str(one.refused), right=True),
                ]
                if data.origin.is_luckperms
                else [roles]
            ),
            description,
        ],
    )


def _limit_rows(page: PluginPage) -> Iterator[Row]:
    """Give each limit a line, with the ranks under their number, so that it fits however many ranks there are."""
    for name, allowances in page.limits().items():
        ranks: dict[float, list[str]] = {}
        for rank, allowance in zip(page.matrix.ranks, allowances, strict=True):
            ranks.setdefault(inf if allowance.value is None else allowance.value, []).append(rank.identifier)
        line = [(f"{name}:", "bold")]
        for value in sorted(ranks):
            who = "every rank" if len(ranks) == 1 else listed(ranks[value], most=3)
            number = "unlimited" if value == inf else f"{value:,}"
            line += [("; " if line[1:] else " ", "dim"), (number, "accent bold"), (f" for {who}", "")]
        if fault := next((one.fault for one in allowances if one.fault), None):
            line[1:] = [(f" unknown. {fault}", "warning")]
        elif not all(one.limit.is_sure for one in allowances):
            line.append(("  (likely)", "warning"))
        yield Row(line, wrap=2)


def _narrowed(column: Column[Feature]) -> Column[Feature]:
    """Cut the few very long names, which would push the other columns off the screen. They all start alike."""

    def cell(feature: Feature) -> Line:
        spans = column.spans(feature)
        return [(text if len(text) <= _WIDEST_NAME else f"…{text[1 - _WIDEST_NAME :]}", role) for text, role in spans]

    return replace(column, cell=cell, key=column.sort_key)


def _label_cell(feature: Feature) -> Line:
    return [(feature.label, "bold" if feature.is_command else "")]


def _needs_cell(feature: Feature, brief: bool = False) -> Line:
    if not feature.is_command:
        return []
    if not feature.needs:
        return [("unknown", "warning")] if feature.needs is None else [("no node", "dim")]
    text = " and ".join(" or ".join(need) for need in feature.needs)
    if brief and (others := sum(map(len, feature.needs)) - 1):
        text = f"{feature.needs[-1][0]} +{others}"  # the last is the one that tells a subcommand apart
    return [(text, "")] if feature.is_sure else [("likely ", "warning"), (text, "warning")]


def _rank_cell(access: Access, feature: Feature) -> Line:
    if feature.needs is None:
        return [("?", "warning")]
    doubt = [] if feature.is_sure else [("?", "warning")]
    if access.everyone:
        return [("everyone", "granted"), *doubt]
    if access.ranks and not access.only_by_star:
        return [(access.ranks[0].identifier, "granted"), *doubt]
    if access.somewhere:
        rank, contexts = access.somewhere[0]
        return [(rank.identifier + in_contexts(contexts), "warning"), *doubt]
    return [("only by *" if access.ranks else "only ops" if access.operators else "no rank", "dim"), *doubt]


def _default_text(page: PluginPage, feature: Feature) -> str:
    default = page.default_of(feature)
    return _DEFAULTS.get(default, default)


def _roles_text(feature: Feature) -> str:
    roles = feature.described.roles if feature.described else {}
    return ", ".join(role if value else f"not {role}" for role, value in roles.items())


def _used_cell(feature: Feature) -> Line:
    refused = f"  refused {feature.refused:,}" if feature.refused else ""
    return [(f"{feature.typed or '':>3}" if feature.typed or refused else "", ""), (refused, "denied")]


def _about(page: PluginPage, feature: Feature) -> Iterator[Row]:
    access, default, roles = page.access(feature), _default_text(page, feature), _roles_text(feature)
    needs = [(" needs ", "dim"), *_needs_cell(feature)] if feature.is_command and feature.needs is not None else []
    yield Row(
        [
            (feature.label, "bold"),
            *needs,
            (f": {feature.description.rstrip('.')}." if feature.description else ".", ""),
        ],
        wrap=0,
    )
    holders = [
        *(["everyone"] if access.everyone else (rank.identifier for rank in access.ranks)),
        *(rank.identifier + in_contexts(contexts) for rank, contexts in access.somewhere),
    ]
    facts = [
        f"Held by {listed(holders, most=10) or 'no rank'}." if feature.needs is not None else "",
        f"The plugin's default: {default}." if default else "",
        f"Role templates: {roles}." if roles else "",
        f"Typed {counted(feature.typed, 'time')} lately." if feature.typed else "",
        f"Refused {counted(feature.refused, 'time')}." if feature.refused else "",
    ]
    yield Row([(" ".join(filter(None, facts)), "dim"), (f" {feature.note}" * bool(feature.note), "warning")], wrap=0)


def _plugin_json(installed: Installed, commands: list[str], nodes: list[str]) -> Json:
    plugin = installed.plugin
    return {
        "name": plugin.name,
        "version": plugin.version or None,
        "loaded": installed.is_loaded,
        "commands": commands,
        "nodes": nodes,
        "file": plugin.jar,
        "problems": list(installed.trouble),
    }


def _page_json(page: PluginPage) -> Json:
    def row(feature: Feature) -> Json:
        access = page.access(feature)
        return {
            "command" if feature.is_command else "node": feature.label,
            "needs": feature.needs,
            "likely": not feature.is_sure,
            "description": feature.description or None,
            "default": page.default_of(feature) or None,
            "roles": dict(feature.described.roles) if feature.described else {},
            "groups": [rank.id for rank in access.ranks],
            "elsewhere": [{"group": rank.id, "contexts": as_mapping(there)} for rank, there in access.somewhere],
            "typed": feature.typed,
            "refused": feature.refused,
        }

    commands = plugin_commands(page.engine.data, page.installed.plugin)
    head = _plugin_json(page.installed, commands, [one.label for one in page.nodes])
    limits = {
        name: {
            rank.id: None if one.fault else "unlimited" if one.value is None else one.value
            for rank, one in zip(page.matrix.ranks, allowances, strict=True)
        }
        for name, allowances in page.limits().items()
    }
    return {
        "plugins": [{**head, "limits": limits, "rows": [row(feature) for feature in (*page.commands, *page.nodes)]}]
    }
