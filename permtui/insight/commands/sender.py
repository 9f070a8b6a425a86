"""The former home of `Sender`."""

from permtui.insight.sender import Sender as Sender
