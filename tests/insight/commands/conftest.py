import pytest

from permtui.insight.commands.resolving import find_command
from permtui.insight.sender import Sender
from tests.support.files import PIP, paper_server


@pytest.fixture
def found(tmp_path, opened):
    """Gives the command that a player types, on a Paper server with these files."""

    def find(files, text):
        engine = opened(paper_server(tmp_path, more=files)).engine
        return find_command(engine.data, text, sender=Sender(engine, engine.data.record(f"user:{PIP}")))

    return find
