"""What Essentials' AntiBuild says to an action."""

from collections.abc import Iterator

from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.land.attempt import ANY_BLOCK, ON_A_BLOCK, Attempt
from permtui.model.permissions import Topic
from permtui.support.text import listed, shortened

NAME = "EssentialsAntiBuild"


def gates(attempt: Attempt, action: str) -> Iterator[Gate]:
    """Yield what AntiBuild says. With `use` it cancels every click on a block, and so building too."""
    if action not in ON_A_BLOCK or not attempt.installed(NAME):
        return
    protect = attempt.settings("plugins/Essentials/config.yml").get("protect")
    gate = Gate("anti-build", Says.NOTHING, "It is switched off.", "Essentials AntiBuild", "AntiBuild")
    if fault := protect.fault:
        text = f"Essentials' config, which sets AntiBuild, cannot be read. {fault.message}"
        yield gate._replace(says=Says.UNKNOWN, text=text, place=fault.place)
        return
    building = [verb for verb in ("break", "place") if action in (verb, "build")]
    switches = {**dict.fromkeys(building, protect.get("disable.build")), "interact": protect.get("disable.use")}
    asked = {verb: switch for verb, switch in switches.items() if switch.is_on(True)}
    lacking = [verb for verb in asked if not attempt.holds(f"essentials.build.{verb}.{ANY_BLOCK}")]
    explanation = attempt.explain("essentials.build")
    meta = attempt.engine.value(attempt.record, Topic("build", is_option=True), attempt.contexts)
    if not asked:
        yield gate._replace(place=switches["interact"].place)
    elif explanation.granted and explanation.cause:
        text = f"{attempt.name} has essentials.build, by {explanation.cause.title}."
        yield gate._replace(says=Says.ALLOWS, text=text, place=explanation.cause.place, explanation=explanation)
    elif attempt.is_operator or not lacking or (str(meta).lower() == "true" and attempt.installed("Vault")):
        reason = (
            "is an operator" if attempt.is_operator else "has the meta build" if lacking else "has each block's node"
        )
        yield gate._replace(says=Says.ALLOWS, text=f"{attempt.name} {reason}.")
    else:
        some = [attempt.granted_like(rf"essentials\.build\.{verb}\.([\w:]+)") for verb in lacking]
        only = f", and may {lacking[0]} only {listed(some[0])}" if all(some) else ""
        yield gate._replace(
            says=Says.SOMETIMES if only else Says.REFUSES,
            text=f"{attempt.name} lacks essentials.build{only}.",
            place=asked[lacking[0]].place,
            cures=(
                Cure("Grant essentials.build", "essentials.build"),
                Cure("Set build and use under protect.disable to false", place=asked[lacking[0]].place),
            ),
            explanation=explanation,
        )
    for verb in building:
        key = "placement" if verb == "place" else verb
        if (banned := protect.get(f"blacklist.{key}")).text and not attempt.holds(f"essentials.protect.exempt{key}"):
            text = f"{attempt.name} may not {verb} {shortened(banned.text)} (protect.blacklist)."
            yield gate._replace(text=text, place=banned.place)
