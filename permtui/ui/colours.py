"""From a theme file to what Textual and the hand-drawn widgets paint with."""

from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter
from textual.theme import Theme

from permtui.present.lines import Line, as_ascii
from permtui.workspace.preferences import COLOUR_ROLES, ThemeFile

_ATTRIBUTES = ("bold", "italic", "underline", "strike", "reverse")
_CHAT_BACKGROUND = "#202020"
NO_COLOUR = ThemeFile("no-color", True, dict.fromkeys(COLOUR_ROLES, "default"))


class Colours:
    def __init__(self, theme: ThemeFile) -> None:
        self.theme = theme
        self.is_plain = theme.colours["background"] == "default"
        """With the terminal's own background nothing is known of contrast, so emphasis is reverse video."""
        self._styles: dict[tuple[str, str], Style] = {}
        self._distinct: dict[Style, Style] = {}

    def style(self, roles: str, ground: str = "background") -> Style:
        """Return the style of these roles on a ground, which is background, panel or selection."""
        key = (roles, ground)
        if key not in self._styles:
            style = self._build(roles.split(), ground)
            self._styles[key] = self._distinct.setdefault(style, style)
        return self._styles[key]

    def segments(self, line: Line, ground: str) -> list[Segment]:
        """Return the line as segments.

        Neighbours in one style are joined, which spares the terminal their escape codes.
        """
        texts: list[str] = []
        styles: list[Style] = []
        for text, roles in line:
            style = self.style(roles, ground)
            if styles and styles[-1] is style:
                texts[-1] += text
            elif text:
                texts.append(text)
                styles.append(style)
        return list(map(Segment, texts, styles))

    def textual_theme(self) -> Theme:
        css = {role: colour if colour[0] == "#" else f"ansi_{colour}" for role, colour in self.theme.colours.items()}
        variables = {f"permtui-{role}": colour for role, colour in css.items()}
        variables |= {
            "ansi-background": css["background"],
            "ansi-foreground": css["text"],
            "border": css["accent"],
            "border-blurred": css["border"],
        }
        for part in ("input-cursor", "block-cursor"):
            variables[f"{part}-background"] = css["background" if self.is_plain else "accent"]
            variables[f"{part}-foreground"] = css["text" if self.is_plain else "background"]
            variables[f"{part}-text-style"] = "reverse" if self.is_plain else "none"
        for part in ("input-selection", "screen-selection"):
            variables |= {f"{part}-background": css["selection"], f"{part}-foreground": css["text"]}
        return Theme(
            f"permtui-{self.theme.name}-{abs(hash(tuple(css.values())))}",
            primary=css["accent"],
            accent=css["accent"],
            warning=css["warning"],
            error=css["denied"],
            success=css["granted"],
            foreground=css["text"],
            background=css["background"],
            surface=css["background"],
            panel=css["panel"],
            boost=css["background"] if self.is_plain else None,
            dark=self.theme.dark,
            variables=variables,
            ansi=self.is_plain,
        )

    def _build(self, roles: list[str], ground: str) -> Style:
        colours = self.theme.colours
        named = next(
            (("warning" if role == "unset" else role) for role in roles if role in colours or role == "unset"), "text"
        )
        style = Style(color=colours[named], bgcolor=colours[ground])
        if roles[:1] == ["chat"] and self.theme is not NO_COLOUR:
            style = Style(color=roles[1], bgcolor=None if self.is_plain else _CHAT_BACKGROUND)
        if self.is_plain and ground == "selection":
            style = Style(color="default", bgcolor="default", reverse=True)
        elif named == "dim" and colours["dim"] == "default":
            style += Style(dim=True)
        if self.is_plain and "marked" in roles:
            style += Style(underline=True)
        return style + Style.parse(" ".join(role for role in roles if role in _ATTRIBUTES) or "none")


class AsciiFilter(LineFilter):
    """This filter serves terminals without UTF-8: marks and borders become ASCII, and other characters `?`."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [
            s if s.text.isascii() else Segment("".join(map(_ascii_cells, as_ascii(s.text))), s.style) for s in segments
        ]


def _ascii_cells(character: str) -> str:
    return character if character.isascii() else "?" * Segment(character).cell_length
