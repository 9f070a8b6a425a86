"""The settings that affect answers, as rows."""

from collections.abc import Iterable

from permtui.model.settings import Flag, Settings
from permtui.present.lines import Row

_SETTING_COLUMN = 36


def settings_rows(settings: Settings) -> list[Row]:
    """List each setting that affects answers, with where its value came from.

    One that is not at its default stands out.
    """
    values, defaults = _setting_values(settings), _setting_values(Settings(settings.platform))
    # A setting from outside the file is the one that surprises, so it is listed whatever it is for.
    outside = {key: "set" for key, source in settings.sources.items() if not _is_line(source)}
    return [
        _row(key, value, value == defaults.get(key), settings.sources.get(key, ""))
        for key, value in {**outside, **values}.items()
    ]


def _row(key: str, value: str, is_default: bool, source: str) -> Row:
    line = [(f"{key:<{_SETTING_COLUMN}}  ", "dim" if is_default else ""), (value, "" if is_default else "accent bold")]
    if source and not _is_line(source):
        return Row([*line, (f"  from {source}", "warning")], wrap=4)
    return Row(line, right=[(source or "default", "dim")], wrap=4)


def _is_line(source: str) -> bool:
    return source.rpartition(":")[2].isdigit()


def _setting_values(settings: Settings) -> dict[str, str]:
    def pairs(mapping: Iterable[tuple[str, object]]) -> str:
        return ", ".join(f"{key}: {value}" for key, value in mapping) or "none"

    switches = {
        **{settings.key_of(flag): settings.on(flag) for flag in Flag if settings.has(flag)},
        "argument-based-command-permissions": settings.argument_permissions,
        "require-sender-group-membership-to-modify": settings.needs_membership,
        "commands-read-only-mode.players": settings.players_only_look,
        "disable-luckperms-commands.players": not settings.players_have_commands,
    }
    switches |= {key: key != "vault-include-global" for key in settings.vault_differs}
    values = {
        "server": settings.server,
        "inheritance-traversal-algorithm": settings.traversal,
        "context-satisfy-mode": settings.satisfy_mode,
        "primary-group-calculation": settings.primary_group_mode,
        **{key: str(value).lower() for key, value in switches.items()},
        "disabled-contexts": ", ".join(sorted(settings.disabled_contexts)) or "none",
        **({} if settings.sets_static_contexts else {"disabled-context-calculators": "server and contexts.json"}),
        "world-rewrite": pairs(settings.world_rewrite.items()),
        "group-weight": pairs(settings.group_weights.items()),
        "group-name-rewrite": pairs(settings.group_name_rewrite.items()),
        "meta-value-selection-default": settings.meta_default,
        "meta-value-selection": pairs(settings.meta_selection.items()),
    }
    for name, stack in (("prefix", settings.prefix), ("suffix", settings.suffix)):
        values[f"meta-formatting.{name}.format"] = ", ".join(stack.format)
        values[f"meta-formatting.{name}.duplicates"] = stack.duplicates
        for place, spacer in (
            ("start", stack.start_spacer),
            ("middle", stack.middle_spacer),
            ("end", stack.end_spacer),
        ):
            values[f"meta-formatting.{name}.{place}-spacer"] = f'"{spacer}"'
    return values
