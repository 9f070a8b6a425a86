from permtui.support.debug_log import debug, debug_log_path
from permtui.support.user_folders import state_folder
from permtui.workspace.crashes import crash_report
from tests.support.explorer import explorer


async def test_the_debug_log_tells_what_was_done_and_holds_no_text(lakeside, run, monkeypatch):
    run("grant", "Mira", "secret.node", "-d", lakeside)
    assert not list(state_folder().glob("debug*")) and "PERMTUI_DEBUG" in crash_report(ValueError())
    monkeypatch.setenv("PERMTUI_DEBUG", "1")
    run("deny", "Mira", "secret.node", "-d", lakeside)
    run("check", "Mira", "a.b", "-d", "mysql://admin:secret@[bad/database")
    async with explorer(lakeside) as ui:
        await ui.press("D", "escape", "w", *"secret")
    debug("misuse", text="secret")
    log = debug_log_path()
    events = {" ".join(line.split()[3:5]) for line in log.read_text().splitlines()}
    assert {"saved changes=1", "exit status=2", "key denials"} <= events
    assert {event for event in events if event.startswith("key ")} == {"key denials", "key why"}
    assert not any(word in log.read_text().lower() for word in ("secret", "mira", "lakeside"))
    assert log.stat().st_mode & 0o077 == 0 and str(log) in crash_report(ValueError())
