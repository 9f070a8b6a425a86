"""The list of who was refused what lately."""

import time
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from permtui.model import limits
from permtui.model.contexts import show_contexts
from permtui.present.as_json import Json
from permtui.present.clock import date_text, when_text
from permtui.present.columns import Column
from permtui.present.lines import Line, Row, mark, say
from permtui.present.lists.listing import Listing, answer_word
from permtui.support.text import counted

if TYPE_CHECKING:  # the overview is drawn before any of the log's readers is needed
    from permtui.insight.denials import Denial
    from permtui.workspace.server.log import ServerLog


def denials_listing(
    denials: Sequence["Denial"], is_new: Callable[["Denial"], bool] = lambda _: False
) -> Listing["Denial"]:
    def when(denial: "Denial") -> Line:
        return [(when_text(denial.seen.last), "accent bold" if is_new(denial) else "dim")]

    return Listing(
        denials,
        [
            Column("when", when, key=lambda denial: -denial.seen.order, whole=True),
            Column("player", lambda denial: denial.name, "bold", whole=True),
            Column("refused", asked_cell, whole=True),
            Column("answer now", answer_cell, key=lambda denial: denial.permission, whole=True),
            Column("why", reason_cell),
        ],
        "denial",
        empty="No refusals. Only Essentials and /lp verbose log a refusal.",
        about=_about,
        identity=lambda denial: denial.seen.key,
        fold=lambda denial: denial.permission.partition(".")[0],
        stands_for=lambda denial: denial.subject or None,
        as_json=lambda: {"denials": list(map(_denial_json, denials))},
        report=[
            Column("when", lambda denial: date_text(denial.seen.last)),
            Column("player", lambda denial: denial.name),
            Column("command", lambda denial: denial.seen.command),
            Column("times", lambda denial: str(denial.seen.times), right=True),
            Column("node", lambda denial: denial.permission),
            Column("answer now", lambda denial: "unknown" if denial.granted is None else answer_word(denial.granted)),
            Column("why", lambda denial: denial.reason),
        ],
    )


def asked_cell(denial: "Denial") -> Line:
    seen = denial.seen
    what = (seen.command, "") if seen.command else ("verbose" if seen.node else "a command", "dim")
    return [what, (f" ×{seen.times:,}" if seen.times > 1 else "", "dim")]


def answer_cell(denial: "Denial") -> Line:
    sign = ("?", "dim") if denial.granted is None else mark(denial.granted)
    return [sign, (f" {denial.permission}" if denial.permission else "", "")]


def reason_cell(denial: "Denial") -> Line:
    return [(denial.reason, "warning" if denial.differs and not denial.granted else "dim")]


def _about(denial: "Denial") -> list[Row]:
    where = f" Answered in {show_contexts(denial.where.contexts)}." if denial.where.contexts else ""
    return [say(denial.reason), say(_seen_sentence(denial) + where, "dim")]


def _seen_sentence(denial: "Denial") -> str:
    seen = denial.seen
    times = f"{seen.times:,} times, last " if seen.times > 1 else ""
    when = f"{times}{time.strftime('on %Y-%m-%d at %H:%M:%S', time.localtime(seen.last))}"
    if seen.node:
        result = {True: "true", False: "false", None: "not set"}[seen.value]
        return f"The server checked {seen.node} for {denial.name} {when}: {result}."
    return f"Essentials refused {denial.name} {seen.command or 'a command'} {when}."


def log_warnings(log: "ServerLog") -> list[str]:
    damaged = [f"{name}: {cause}" for name, cause in log.damage.items()]
    more = [f"{counted(len(damaged) - 3, 'more log is', 'more logs are')} damaged."] if len(damaged) > 3 else []
    if log.is_no_log and not damaged:
        return [f"{log.name}: No line starts as a server's log does, such as [12:00:01 INFO], so none was read."]
    return [*damaged[:3], *more]


def left_out(log: "ServerLog") -> str:
    """Say what was not read, such as `the start of logs/latest.log and 3 rolled logs`."""
    start = f"all but the last {(log.last_bytes or 0) / limits.MEGABYTE:g} MB of {log.name}" if log.is_cut else ""
    rolled = counted(count, "rolled log") if (count := log.unread_logs) else ""
    return ", and ".join(filter(None, (start, rolled)))


def _denial_json(denial: "Denial") -> Json:
    return {
        "subject": denial.subject or None,
        "name": denial.name,
        "command": denial.seen.command or None,
        "permission": denial.permission or None,
        "count": denial.seen.times,
        "last": denial.seen.last,
        "seen": denial.seen.value,
        "granted": denial.granted,
        "reason": denial.reason,
    }
