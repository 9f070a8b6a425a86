"""The `permtui` command. Nothing here imports Textual until the explorer is asked for."""

from permtui.cli.main import main

__all__ = ["main"]
