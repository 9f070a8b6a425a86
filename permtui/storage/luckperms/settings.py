"""From LuckPerms' config to the settings that affect answers."""

from dataclasses import replace

from permtui.model import settings as model
from permtui.model.entries import java_int
from permtui.model.platforms import Platform
from permtui.model.settings import Flag, Settings, Stack
from permtui.storage.luckperms.config import Config

_PACKAGE = "me.lucko.luckperms."
_CONFIG_CALCULATOR = "common.context.calculator.ConfigurationContextCalculator"


def read_settings(config: Config, platform: Platform) -> Settings:
    blank, traits = Settings(platform), platform.traits
    strategies = {key: value.lower().replace("_", "-") for key, value in config.texts("meta-value-selection").items()}
    disabled = {key.lower() for key in config.words("disabled-contexts") if traits.reads_disabled_contexts}
    if traits.calculator and _is_switched_off(config, traits.calculator):
        disabled.update(traits.player_contexts)
    settings = Settings(
        platform=platform,
        flags={flag: value for flag in Flag if (value := config.flag(blank.key_of(flag))) is not None},
        server=config.text("server", "global").lower(),
        traversal=config.choice("inheritance-traversal-algorithm", model.TRAVERSALS),
        satisfy_mode=config.choice("context-satisfy-mode", model.SATISFY_MODES),
        primary_group_mode=config.choice("primary-group-calculation", model.PRIMARY_GROUP_MODES),
        meta_default=config.choice("meta-value-selection-default", model.META_STRATEGIES),
        meta_selection={key: value for key, value in strategies.items() if value in model.META_STRATEGIES},
        world_rewrite={key.lower(): value.lower() for key, value in config.texts("world-rewrite").items()},
        group_weights={key.lower(): java_int(value) or 0 for key, value in config.texts("group-weight").items()},
        prefix=_stack(config, "meta-formatting.prefix"),
        suffix=_stack(config, "meta-formatting.suffix"),
        disabled_contexts=frozenset(disabled.intersection(traits.player_contexts)),
        sets_static_contexts=not _is_switched_off(config, _CONFIG_CALCULATOR),
        group_name_rewrite=config.texts("group-name-rewrite"),
        vault_differs=_vault_differences(config) if platform is Platform.BUKKIT else (),
        vault_display_names=config.flag("vault-group-use-displaynames") is not False,
        prevent_primary_group_removal=config.flag("prevent-primary-group-removal") is not False,
        temporary_add=config.text("temporary-add-behaviour", "deny").lower(),
        argument_permissions=bool(config.flag("argument-based-command-permissions")),
        needs_membership=bool(config.flag("require-sender-group-membership-to-modify")),
        players_only_look=bool(config.flag("commands-read-only-mode.players")),
        players_have_commands=not config.flag("disable-luckperms-commands.players"),
        allows_invalid_names=bool(config.flag("allow-invalid-usernames")),
    )
    return replace(settings, sources=dict(config.sources))


def _vault_differences(config: Config) -> tuple[str, ...]:
    servers = {config.text(key, "global").lower() for key in ("server", "vault-server")}
    differs = {
        "use-vault-server": config.flag("use-vault-server") and len(servers) > 1,
        "vault-include-global": config.flag("vault-include-global") is False,
        "vault-ignore-world": config.flag("vault-ignore-world"),
    }
    return tuple(key for key, does in differs.items() if does)


def _is_switched_off(config: Config, calculator: str) -> bool:
    starts = tuple(start.lower() for start in config.words("disabled-context-calculators"))
    return (_PACKAGE + calculator).lower().startswith(starts)


def _stack(config: Config, path: str) -> Stack:
    return Stack(
        tuple(element.lower() for element in config.words(f"{path}.format") if element) or ("highest",),
        config.text(f"{path}.duplicates", "retain-all").lower(),
        config.text(f"{path}.start-spacer"),
        config.text(f"{path}.middle-spacer", " "),
        config.text(f"{path}.end-spacer"),
    )
