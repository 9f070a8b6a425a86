"""The part of LuckPerms' config that affects answers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from permtui.model.platforms import Platform


class Flag(StrEnum):
    INCLUDE_GLOBAL = "include-global"
    INCLUDE_GLOBAL_WORLD = "include-global-world"
    GLOBAL_GROUPS = "apply-global-groups"
    GLOBAL_WORLD_GROUPS = "apply-global-world-groups"
    POST_SORT = "post-traversal-inheritance-sort"
    WILDCARDS = "apply-wildcards"
    PARENT_NODES = "apply-sponge-implicit-wildcards"
    REGEX = "apply-regex"
    SHORTHAND = "apply-shorthand"
    NEGATIONS_FIRST = "apply-default-negated-permissions-before-wildcards"
    CHILDREN = "apply-bukkit-child-permissions"
    DECLARED_DEFAULTS = "apply-bukkit-default-permissions"
    ATTACHMENTS = "apply-bukkit-attachment-permissions"
    ENABLE_OPS = "enable-ops"
    AUTO_OP = "auto-op"
    COMMANDS_ALLOW_OP = "commands-allow-op"
    DEFAULT_SUBJECTS = "apply-sponge-default-subjects"
    BUNGEE_CONFIG = "apply-bungee-config-permissions"
    VIRTUAL_GROUPS = "apply-hytale-virtual-groups"


GLOBAL_FLAGS = (Flag.INCLUDE_GLOBAL, Flag.INCLUDE_GLOBAL_WORLD, Flag.GLOBAL_GROUPS, Flag.GLOBAL_WORLD_GROUPS)


_OFF_BY_DEFAULT = {Flag.POST_SORT, Flag.NEGATIONS_FIRST, Flag.AUTO_OP, Flag.BUNGEE_CONFIG}
_ONLY_ON = {Flag.BUNGEE_CONFIG: Platform.BUNGEE, Flag.VIRTUAL_GROUPS: Platform.HYTALE}
_LONGEST_NAME = 16
_NOT_IN_A_NAME = re.compile(r"[^A-Za-z0-9_]")

# The first of each is the default.
TRAVERSALS = ("depth-first-pre-order", "breadth-first", "depth-first-post-order")
SATISFY_MODES = ("at-least-one-value-per-key", "all-values-per-key")
PRIMARY_GROUP_MODES = ("stored", "parents-by-weight", "all-parents-by-weight")
META_STRATEGIES = ("inheritance", "highest-number", "lowest-number")


@dataclass(frozen=True)
class Stack:
    """A stack says how a prefix or a suffix is put together."""

    format: tuple[str, ...] = ("highest",)
    duplicates: str = "retain-all"
    start_spacer: str = ""
    middle_spacer: str = " "
    end_spacer: str = ""


@dataclass(frozen=True)
class Settings:
    """The settings are the keys of LuckPerms' config that permtui goes by, each with its default."""

    platform: Platform = Platform.OTHER
    flags: Mapping[Flag, bool] = field(default_factory=dict)
    server: str = "global"
    traversal: str = TRAVERSALS[0]
    satisfy_mode: str = SATISFY_MODES[0]
    primary_group_mode: str = PRIMARY_GROUP_MODES[0]
    meta_default: str = META_STRATEGIES[0]
    meta_selection: Mapping[str, str] = field(default_factory=dict)
    world_rewrite: Mapping[str, str] = field(default_factory=dict)
    group_weights: Mapping[str, int] = field(default_factory=dict)
    prefix: Stack = Stack()
    suffix: Stack = Stack()
    disabled_contexts: frozenset[str] = frozenset()
    """The keys that the server never sets for a player."""
    sets_static_contexts: bool = True
    """False if `disabled-context-calculators` switches off `server` and contexts.json."""
    group_name_rewrite: Mapping[str, str] = field(default_factory=dict)
    vault_differs: tuple[str, ...] = ()
    """The keys by which plugins that ask through Vault are answered in other contexts."""
    vault_display_names: bool = True
    """Whether Vault gives plugins a group's display name in place of its name."""
    prevent_primary_group_removal: bool = True
    temporary_add: str = "deny"
    argument_permissions: bool = False
    needs_membership: bool = False
    players_only_look: bool = False
    players_have_commands: bool = True
    allows_invalid_names: bool = False
    sources: Mapping[str, str] = field(default_factory=dict, compare=False)
    """Where each key that is set got its value: `config.yml:34`, `$LUCKPERMS_SERVER` or a secret file."""

    def key_of(self, flag: Flag) -> str:
        """Return the flag's key in this platform's config."""
        return flag.replace("-bukkit-", "-nukkit-") if self.platform is Platform.NUKKIT else flag.value

    def has(self, flag: Flag) -> bool:
        """Return whether this platform has the setting at all."""
        traits = self.platform.traits
        if flag in (Flag.CHILDREN, Flag.DECLARED_DEFAULTS, Flag.ATTACHMENTS, Flag.COMMANDS_ALLOW_OP):
            return traits.declares
        if flag in (Flag.ENABLE_OPS, Flag.AUTO_OP):
            return bool(traits.operators_file)
        if flag is Flag.DEFAULT_SUBJECTS:
            return traits.default_subjects
        return _ONLY_ON.get(flag, self.platform) is self.platform

    def on(self, flag: Flag) -> bool:
        default = self.platform.traits.default_subjects if flag is Flag.PARENT_NODES else flag not in _OFF_BY_DEFAULT
        return self.has(flag) and self.flags.get(flag, default)

    def accepts_name(self, name: str) -> bool:
        """Return whether LuckPerms' commands find a player by this name."""
        return len(name) <= _LONGEST_NAME and (self.allows_invalid_names or not _NOT_IN_A_NAME.search(name))

    def stack(self, key: str) -> Stack | None:
        """Return how the option is put together, if it is `prefix` or `suffix`."""
        return self.prefix if key == "prefix" else self.suffix if key == "suffix" else None

    def turning_on(self, *flags: Flag) -> "Settings":
        return replace(self, flags={**self.flags, **dict.fromkeys(flags, True)})
