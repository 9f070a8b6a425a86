"""The command that opens the audit."""

from permtui.ui.commands import Handlers
from permtui.ui.view import ExplorerView


class AuditActions:
    def __init__(self, view: ExplorerView) -> None:
        self._view = view

    def handlers(self) -> Handlers:
        return {"audit": self.audit}

    def audit(self) -> None:
        from permtui.present.lists.audit import audit_listing
        from permtui.ui.dialogs.listing import ListingDialog

        self._view.app.push_screen(ListingDialog(self._view, "Dangerous powers", audit_listing))
