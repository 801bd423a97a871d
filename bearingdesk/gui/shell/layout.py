"""How the window's room is shared out, and remembering it."""

from PySide6.QtCore import QObject, QSize
from PySide6.QtWidgets import QSplitter, QWidget

from bearingdesk.gui.settings import settings

# Parts in a hundred, by splitter, so that a layout suits any size of window.
_SHARES = {"areas": (21, 45, 34), "loads": (25, 75), "checks": (50, 50)}
# The inputs and the load table need no more room in a large window than in a small one.
_IN_LARGE_WINDOW = {"areas": (17, 47, 36), "loads": (22, 78), "checks": (44, 56)}
# Twelve bearings, with the filters, the shortlist and the status. A drawing gets what they leave.
_CATALOGUE_LINES = 22.5
_LARGE = QSize(1600, 900)


def _first_shares(window: QWidget) -> dict[str, tuple[int, ...]]:
    large = window.width() >= _LARGE.width() and window.height() >= _LARGE.height()
    room, line = window.height() - 4 * window.fontMetrics().height(), window.fontMetrics().height() + 5
    drawing = min(max(int(100 * (1 - _CATALOGUE_LINES * line / max(room, 1))), 25), 45)
    return {**(_IN_LARGE_WINDOW if large else _SHARES), "drawing": (drawing, 100 - drawing)}


def _remembered(name: str, first: tuple[int, ...]) -> tuple[int, ...]:
    words = str(settings().value(f"layout/{name}", "")).split()
    valid = len(words) == len(first) and all(word.isdecimal() and len(word) < 6 for word in words)
    return tuple(map(int, words)) if valid and any(map(int, words)) else first


class PaneLayout(QObject):
    def __init__(self, window: QWidget, splitters: list[QSplitter]) -> None:
        super().__init__(window)
        self._window, self._splitters = window, splitters
        self._shares = {name: _remembered(name, first) for name, first in _first_shares(window).items()}
        for each in splitters:
            each.splitterMoved.connect(self._note)
            self._apply(each)

    def use(self, each: QSplitter, name: str) -> None:
        """Gives a splitter the shares that are kept under another name."""
        if name != each.objectName():
            each.setObjectName(name)
            self._apply(each)

    def reset(self) -> None:
        self._shares = _first_shares(self._window)
        for each in self._splitters:
            self._apply(each)

    def save(self) -> None:
        stored = settings()
        for name, shares in self._shares.items():
            stored.setValue(f"layout/{name}", " ".join(map(str, shares)))

    def _apply(self, each: QSplitter) -> None:
        shares = self._shares[each.objectName()]
        # Sizes beyond the room are scaled down in proportion, whatever the room is or will be.
        each.setSizes([20_000 * share // sum(shares) for share in shares])

    def _note(self) -> None:
        moved = self.sender()
        assert isinstance(moved, QSplitter)
        self._shares[moved.objectName()] = tuple(moved.sizes())
