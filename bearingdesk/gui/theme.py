"""Colours and icons, light and dark. A widget that paints itself reads `colours()` each time."""

from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from bearingdesk.core.working.blocks import Status

THEMES = {"system": "As the system", "light": "Light", "dark": "Dark"}


class Colours(NamedTuple):
    window: str
    base: str
    stripe: str
    button: str
    text: str
    muted: str
    line: str
    accent: str
    selection: str
    series: tuple[str, ...]  # for the curves beside the main one


_LIGHT = Colours(
    "#f1f3f5", "#ffffff", "#f6f8fa", "#f8f9fa", "#1c2128", "#5d6773", "#d8dde3", "#1b62b7", "#cfe2f8",
    ("#7a8794", "#1a9188", "#9467bd", "#b5762a", "#c2558b"),
)  # fmt: skip
_DARK = Colours(
    "#1b1e23", "#292d34", "#2e333b", "#262a30", "#e4e7eb", "#a3adb9", "#444b55", "#6aaef7", "#2f5683",
    ("#98a4b1", "#45c2b7", "#b794e0", "#dba45c", "#e58ab5"),
)  # fmt: skip
_STATUS = {"pass": ("#1a7f37", "#56c271"), "warn": ("#9a6400", "#e5b243"), "fail": ("#c62828", "#ff7b72")}

# Drawn on a square of 24. The verdicts differ in shape as well as in colour, and suit both themes.
_BADGES = {
    "pass": '<circle cx="12" cy="12" r="10.5" fill="#249a47"/><path d="M7 12.5l3.5 3.5 6.5-7.5" stroke="#fff"/>',
    "warn": '<path d="M12 3.2l10 17.6H2z" fill="#eaa916" stroke="#eaa916"/><path d="M12 9v5m0 3.8v.1" '
    'stroke="#2b2000"/>',
    "fail": '<rect x="2" y="2" width="20" height="20" rx="4" fill="#d93a35"/><path d="M8 8l8 8m0-8l-8 8" '
    'stroke="#fff"/>',
    "unchecked": '<circle cx="12" cy="12" r="10.5" fill="#8a949f"/>'
    '<path d="M8.8 9.5a3.2 3.2 0 1 1 3.2 3.2v1.3m0 3.8v.1" stroke="#fff"/>',
    None: '<circle cx="12" cy="12" r="9" stroke="#8a949f" stroke-width="2"/><path d="M8 12h8" stroke="#8a949f"/>',
}
_OUTLINES = {
    "new": "M6 3h8l5 5v13H6zM14 3v5h5",
    "open": "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
    "save": "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7",
    "undo": "M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-4",
    "redo": "M16 5l4 4-4 4M20 9H10a5 5 0 000 10h4",
    "report": "M6 3h8l5 5v13H6zM14 3v5h5M9.5 13h6M9.5 17h6",
    "print": "M7 9V3h10v6M7 17H3V9h18v8h-4M7 14h10v7H7z",
    "add": "M12 5v14M5 12h14",
    "remove": "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
    "copy": "M9 9h11v11H9zM5 15H4V4h11v1",
    "up": "M12 19V5M6 11l6-6 6 6",
    "down": "M12 5v14M6 13l6 6 6-6",
    "folded": "M9 6l6 6-6 6",
    "unfolded": "M6 9l6 6 6-6",
    "pick": "M7 10l5 5 5-5",
    "paste": "M9 5H5v16h14V5h-4M9 3h6v4H9z",
    "import": "M12 3v12M7 10l5 5 5-5M4 16v4h16v-4",
    "enlarge": "M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6",
}


def is_dark() -> bool:
    return QGuiApplication.palette().window().color().lightness() < 128


def colours() -> Colours:
    return _DARK if is_dark() else _LIGHT


def status_colour(status: Status) -> QColor:
    """Dark or light enough to be read as text."""
    return QColor(_STATUS[status][is_dark()])


def _pictures(shapes: str) -> Iterator[QPixmap]:
    renderer = QSvgRenderer(
        QByteArray(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><g fill="none" stroke-width="2.5" '
            f'stroke-linecap="round" stroke-linejoin="round">{shapes}</g></svg>'.encode()
        )
    )
    for size in (16, 48):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter, QRectF(0, 0, size, size))
        yield pixmap


def _drawn(shapes: str) -> QIcon:
    drawn = QIcon()
    for pixmap in _pictures(shapes):
        drawn.addPixmap(pixmap)
        drawn.addPixmap(pixmap, QIcon.Mode.Selected)
    for pixmap in _pictures(f'<g opacity="0.35">{shapes}</g>'):
        drawn.addPixmap(pixmap, QIcon.Mode.Disabled)
    return drawn


@cache
def status_icon(status: Status | Literal["unchecked"] | None) -> QIcon:
    """None stands for no verdict."""
    return _drawn(_BADGES[status])


@cache
def icon(name: str) -> QIcon:
    """An outline in a grey that shows on both themes, so that no icon has to be changed with the theme."""
    return _drawn(f'<path d="{_OUTLINES[name]}" stroke="#7a8898" stroke-width="2"/>')


def apply_theme(theme: str) -> None:
    """`theme` is a key of THEMES."""
    hints = QGuiApplication.styleHints()
    # This also colours the title bar on Windows.
    hints.setColorScheme(
        {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}.get(theme, Qt.ColorScheme.Unknown)
    )
    dark = theme == "dark" or (theme != "light" and hints.colorScheme() == Qt.ColorScheme.Dark)
    chosen, role = _DARK if dark else _LIGHT, QPalette.ColorRole
    palette = QPalette(QColor(chosen.button), QColor(chosen.window))
    for colour, roles in (
        (chosen.base, (role.Base, role.ToolTipBase)),
        (chosen.stripe, (role.AlternateBase,)),
        (chosen.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.line, (role.Mid,)),
        (chosen.accent, (role.Link, role.LinkVisited, role.Accent)),
        (chosen.selection, (role.Highlight,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#858d97"))
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")
    # Our icons and Qt's own suffice, and searching a Linux desktop's icon folders takes a tenth of the start.
    QIcon.setThemeName("none")
    QIcon.setFallbackThemeName("none")
    QApplication.setPalette(palette)
    # Fusion outlines a check box in a darker shade of the window, which cannot be seen on a dark one.
    if dark:
        palette.setColor(role.Window, QColor(chosen.text))
    QApplication.setPalette(palette, "QCheckBox")  # type: ignore[arg-type]  # the stub asks for bytes
