"""Servers with regions and claims."""

from tests.support.files import PIP, paper_server
from tests.support.jars import jar

REGIONS = "plugins/WorldGuard/worlds/world/regions.yml"
GUARD_CONFIG = "plugins/WorldGuard/config.yml"
CLAIMS = "plugins/GriefPreventionData"
IS_PIP = f"{{unique-ids: [{PIP}]}}"


def region(name, flags="", members="{}", owners="{}", priority=0, low=0, high=10, more=""):
    """One cuboid, laid out as WorldGuard writes it. It takes 8 lines, and its flags are on the fifth."""
    return (
        f"    {name}:\n"
        f"        min: {{x: {low}.0, y: 0.0, z: {low}.0}}\n"
        f"        max: {{x: {high}.0, y: 255.0, z: {high}.0}}\n"
        f"        members: {members}\n"
        f"        flags: {{{flags}}}\n"
        f"        owners: {owners}\n"
        "        type: cuboid\n"
        f"        priority: {priority}\n"
    ) + (f"        {more}\n" if more else "")


def global_region(flags="", members="{}"):
    return region("__global__", flags, members).replace("cuboid", "global")


def server_with(root, *plugins, more=None, **data):
    """A Paper server without spawn protection. A plugin is its name, and perhaps a space and its version."""
    jars = {
        f"plugins/{name}.jar": jar(f"name: {name}\nversion: '{version or 7.1}'")
        for name, _, version in (plugin.partition(" ") for plugin in plugins)
    }
    return paper_server(root, more={"server.properties": "spawn-protection=0\n", **jars, **(more or {})}, **data)


def guarded(root, *regions, plugins=("WorldGuard",), more=None, **data):
    return server_with(root, *plugins, more={REGIONS: "regions:\n" + "".join(regions), **(more or {})}, **data)


def claim(owner="", low=0, high=10, parent=-1, more=""):
    return (
        f"Lesser Boundary Corner: world;{low};20;{low}\nGreater Boundary Corner: world;{high};70;{high}\n"
        f"Owner: '{owner}'\nParent Claim ID: {parent}\n{more}\n"
    )
