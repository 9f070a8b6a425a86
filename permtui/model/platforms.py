"""What each platform adds to LuckPerms: one row for each, which storage, the rules and the screen all go by."""

from enum import StrEnum
from typing import NamedTuple

_IN_A_WORLD = ("world", "gamemode", "dimension-type")


class Traits(NamedTuple):
    label: str
    config_sign: str = ""
    """The start of a key that only this platform's config has."""
    command: str = "lp"
    is_proxy: bool = False
    player_contexts: tuple[str, ...] = _IN_A_WORLD
    """The keys that LuckPerms sets from where a player is. `disabled-contexts` can switch off only these."""
    reads_disabled_contexts: bool = True
    calculator: str = ""
    """The class that sets them, as `disabled-context-calculators` would name it, after `me.lucko.luckperms.`."""
    plugin_folder: str = "plugins"
    descriptors: tuple[str, ...] = ()
    """The members of a plugin's jar that declare permissions. The first that is there counts."""
    operators_file: str = ""
    operator_stage: bool = False
    """Whether LuckPerms itself grants an operator all that is not set."""
    default_subjects: bool = False
    """Whether it has Sponge's other subjects, and with them the stages `parent node` and `default subjects`."""
    quoted_booleans: bool = True
    """Whether its config reader takes "true" in quotes for true."""
    dots_nest: bool = False
    """Whether its config reader takes the key `a.b` for `b` inside `a`."""

    @property
    def declares(self) -> bool:
        """Return whether it has the stages `children` and `declared default`, and LuckPerms declares its own nodes."""
        return bool(self.descriptors)


class Platform(StrEnum):
    BUKKIT = "bukkit"
    SPONGE = "sponge"
    OTHER = "other"
    NUKKIT = "nukkit"
    FABRIC = "fabric"
    FORGE = "forge"
    BUNGEE = "bungee"
    VELOCITY = "velocity"
    HYTALE = "hytale"
    STANDALONE = "standalone"

    @property
    def traits(self) -> Traits:
        return _TRAITS[self]


_TRAITS = {
    Platform.BUKKIT: Traits(
        "Bukkit",
        config_sign="apply-bukkit-",
        calculator="bukkit.context.BukkitPlayerCalculator",
        descriptors=("paper-plugin.yml", "plugin.yml"),
        operators_file="ops.json",
        operator_stage=True,
        quoted_booleans=False,
        dots_nest=True,
    ),
    Platform.NUKKIT: Traits(
        "Nukkit",
        config_sign="apply-nukkit-",
        calculator="nukkit.context.NukkitPlayerCalculator",
        descriptors=("nukkit.yml", "plugin.yml"),
        operators_file="ops.txt",
        operator_stage=True,
        quoted_booleans=False,
    ),
    Platform.SPONGE: Traits(
        "Sponge",
        config_sign="apply-sponge-default-subjects",
        calculator="sponge.context.SpongePlayerCalculator",
        plugin_folder="mods",
        reads_disabled_contexts=False,
        default_subjects=True,
    ),
    Platform.FABRIC: Traits(
        "Fabric", calculator="fabric.context.FabricPlayerCalculator", plugin_folder="mods", operators_file="ops.json"
    ),
    Platform.FORGE: Traits(
        "Forge", calculator="forge.context.ForgePlayerCalculator", plugin_folder="mods", operators_file="ops.json"
    ),
    Platform.BUNGEE: Traits(
        "BungeeCord",
        config_sign="apply-bungee-",
        command="lpb",
        is_proxy=True,
        player_contexts=("world",),
        calculator="bungee.context.BungeePlayerCalculator",
        quoted_booleans=False,
    ),
    Platform.VELOCITY: Traits(
        "Velocity",
        command="lpv",
        is_proxy=True,
        player_contexts=("world",),
        calculator="velocity.context.VelocityPlayerCalculator",
    ),
    Platform.HYTALE: Traits(
        "Hytale",
        config_sign="apply-hytale-",
        player_contexts=("world", "gamemode"),
        calculator="hytale.context.HytalePlayerCalculator",
        plugin_folder="mods",
    ),
    Platform.STANDALONE: Traits("standalone", player_contexts=()),
    Platform.OTHER: Traits("no platform"),
}
