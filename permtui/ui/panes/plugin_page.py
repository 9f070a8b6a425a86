"""A plugin's page in the detail pane. Nothing here is loaded until the admin first opens one."""

from permtui.insight.activity import Activity
from permtui.insight.plugin_pages import Feature, Installed, PluginPage
from permtui.model.contexts import Contexts
from permtui.present.lines import plain
from permtui.present.lists.listing import Listing, Why
from permtui.present.lists.plugins import page_listing
from permtui.rules.engine import Engine
from permtui.ui.jobs import Jobs
from permtui.ui.widgets.table import Table


class PluginTable(Table[Feature]):
    def __init__(self, jobs: Jobs) -> None:
        super().__init__([], id="plugin")
        self._jobs = jobs
        self._listing: Listing[Feature] | None = None
        self._name_shown = ""
        self._made_from: tuple[object, ...] = ()

    @property
    def note(self) -> str:
        """Return what the row under the cursor has no room for."""
        listing, feature = self._listing, self.current
        rows = listing.about(feature) if listing and listing.about and feature else ()
        return " ".join(plain(row.line).strip() for row in rows)

    @property
    def question(self) -> Why | None:
        """Return what Enter asks about the row under the cursor."""
        listing, feature = self._listing, self.current
        target = listing.opens(feature) if listing and listing.opens and feature else None
        return target if isinstance(target, Why) else None

    def show_plugin(self, engine: Engine, installed: Installed, contexts: Contexts, activity: Activity | None) -> None:
        """Work the page out in the background, unless it shows already."""
        made_from = (engine, installed, contexts, activity, engine.data.plugins.scanned)
        if made_from == self._made_from:
            return
        self._made_from = made_from
        is_same = installed.plugin.name == self._name_shown
        if not is_same:
            self._name_shown, self.preface = "", ()
            self.reset()
            self.wait()

        def found(listing: Listing[Feature]) -> None:
            self._listing, self._name_shown, self.preface = listing, installed.plugin.name, listing.notes
            self.load_listing(listing, is_same)

        self._jobs.start("plugin", lambda _: page_listing(PluginPage(*made_from)), found, awaited=True)
