"""The log's refusals as cells, sentences and JSON."""

import time
from typing import TYPE_CHECKING, Any

from permtui.model import limits
from permtui.present.lines import Line, mark
from permtui.support.text import counted

if TYPE_CHECKING:  # the overview is drawn before any of the log's readers is needed
    from permtui.insight.denials import Denial
    from permtui.workspace.server.log import ServerLog

ONLY_THESE_ARE_LOGGED = "Only Essentials and /lp verbose log a refusal."


def asked_cell(denial: "Denial") -> Line:
    seen = denial.seen
    what = (seen.command, "") if seen.command else ("verbose" if seen.node else "a command", "dim")
    return [what, (f" ×{seen.times:,}" if seen.times > 1 else "", "dim")]


def answer_cell(denial: "Denial") -> Line:
    sign = ("?", "dim") if denial.granted is None else mark(denial.granted)
    return [sign, (f" {denial.permission}" if denial.permission else "", "")]


def reason_cell(denial: "Denial") -> Line:
    return [(denial.reason, "warning" if denial.differs and not denial.granted else "dim")]


def seen_sentence(denial: "Denial") -> str:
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
    """What was not read, such as `the start of logs/latest.log and 3 rolled logs`."""
    start = f"all but the last {(log.last_bytes or 0) / limits.MEGABYTE:g} MB of {log.name}" if log.is_cut else ""
    rolled = counted(count, "rolled log") if (count := log.unread_logs) else ""
    return ", and ".join(filter(None, (start, rolled)))


def denial_json(denial: "Denial") -> dict[str, Any]:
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
