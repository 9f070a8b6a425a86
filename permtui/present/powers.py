"""The dangerous powers, in words."""

from permtui.insight.audit import abilities_text, power_warnings

__all__ = ["abilities_text", "power_warnings"]
