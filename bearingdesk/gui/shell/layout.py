"""How the window's room is shared out, and remembering it."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QSplitter, QWidget

from bearingdesk.gui.settings import settings

# Parts in a hundred, by splitter, so that a layout suits any size of window. A machine needs more room than a table.
_SHARES = {
    "columns": (14, 48, 38),
    "columns_with_machine": (14, 51, 35),
    "columns_with_shaft": (12, 53, 35),
    "columns_enlarged": (0, 65, 35),
    "side": (22, 78),
    "middle": (48, 52),
    "middle_with_model": (58, 42),
    "middle_with_machine": (68, 32),
    "middle_folded": (1, 99),
    "inputs": (44, 56),
    "checks": (44, 56),
}
# The inputs need no more room in a tall window than in a small one; the catalogue can use it.
_IN_TALL_WINDOW = {
    "side": (18, 82),
    "middle": (39, 61),
    "middle_with_model": (52, 48),
    "middle_with_machine": (62, 38),
    "inputs": (50, 50),
}
_TALL_PX = 900


def _first_shares(window: QWidget) -> dict[str, tuple[int, ...]]:
    tall = window.height() >= _TALL_PX
    return {**_SHARES, **(_IN_TALL_WINDOW if tall else {})}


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
