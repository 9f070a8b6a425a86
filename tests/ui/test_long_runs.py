"""What must not pile up while the explorer stays open. The benchmark's soak does the same at size."""

import threading
import weakref
from types import SimpleNamespace

from permtui.support import tuning
from permtui.ui.jobs import Jobs
from tests.support.explorer import explorer
from tests.support.waiting import PATIENCE_SECONDS


async def test_the_data_that_a_reload_replaces_is_freed(monkeypatch):
    monkeypatch.setattr(tuning, "_MANY_OBJECTS", -1)  # as if each reload had read every player
    async with explorer(demo="paper") as ui:
        await ui.watching()
        workspace, old = ui.view.workspace, []
        path = next(workspace.source.root.rglob("default.yml"))
        for number in range(3):
            old.append(weakref.ref(workspace.data))
            path.write_text(path.read_text().replace("permissions:\n", f"permissions:\n- node.{number}\n"))
            await ui.until(lambda: workspace.data is not old[-1]())
            await ui.settle()
        await ui.until(lambda: not any(data() for data in old[:-1]))


def test_jobs_of_one_name_share_a_thread_and_only_the_newest_waits():
    delivered, started, release, finished, ran = [], threading.Event(), threading.Event(), threading.Event(), []
    jobs = Jobs(SimpleNamespace(post_message=delivered.append), print)
    jobs.start("scan", lambda _: (started.set(), release.wait(PATIENCE_SECONDS)), print)
    started.wait(PATIENCE_SECONDS)
    before = threading.active_count()
    for number in range(50):
        jobs.start("scan", lambda _, number=number: (ran.append(number), finished.set()), print)
    assert threading.active_count() <= before
    release.set()
    assert finished.wait(PATIENCE_SECONDS) and ran == [49]
