"""The shortlist: of each type that suits the duty, the best bearing. A click chooses it."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QToolTip

from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.gui import theme
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.project.summary import remarks
from bearingdesk.selection.listing import ENVELOPE

_DESIGNATION = Qt.ItemDataRole.UserRole
_ICON = 14


class BestList(QListWidget):
    """As cards side by side, in one row or more."""

    def __init__(self, shortlist: Shortlist) -> None:
        super().__init__()
        self._shortlist = shortlist
        self._lines: list[tuple[str, str, int]] = []
        self.setAccessibleName("Best of each type")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFlow(QListWidget.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setIconSize(QSize(_ICON, _ICON))
        self.title = plain_label(bold=True)  # for the owner to place
        self.title.setMinimumWidth(self.title.fontMetrics().horizontalAdvance("each type"))
        self.set_rows(1)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        shortlist.changed.connect(self._refresh)

    @property
    def row_height(self) -> int:
        return 2 * self.fontMetrics().lineSpacing() + 6

    def set_rows(self, count: int) -> None:
        self.setFixedHeight(count * self.row_height + 2 * self.frameWidth())

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (item := self.itemAt(event.pos())) and item.data(_DESIGNATION):
            QToolTip.showText(event.globalPos(), tooltip(self.facts(self.row(item))), self)
            return True
        return super().viewportEvent(event)

    def facts(self, row: int) -> str:
        table, units, index = self._shortlist.table, self._shortlist.document.units, int(self._shortlist.best[row])
        assert table
        size = " × ".join(units.number(table.sizes[key][index], "mm", 5) for key in ENVELOPE)
        verdict = f"{table.cell('verdict', index)}: {table.cell('governing', index)}"
        said = remarks(table.listing.bearings[index], table.side_by_side[index])
        return f"{size} {units.label('mm')}, {verdict}. {said}"

    def _line(self, index: int) -> tuple[str, str, int]:
        """Designation, text and grade."""
        table = self._shortlist.table
        assert table
        bearing = table.listing.bearings[index]
        kind = FAMILIES[bearing.family].title.removesuffix(" bearings")
        name = bearing.designation + " ×2" * int(table.side_by_side[index] > 1)
        return bearing.designation, f"{name}\n{kind}", table.grades[index]

    def _refresh(self) -> None:
        shortlist = self._shortlist
        self.setEnabled(not shortlist.ranker.stale)
        lines = [self._line(index) for index in shortlist.best.tolist()]
        if lines != self._lines or not lines:
            self._lines = lines
            self.clear()
            self.title.setText(f"Best of\n{len(lines)} types" if len(lines) > 1 else "Best of\neach type")
            for designation, text, grade in lines:
                item = QListWidgetItem(theme.status_icon(STATUSES[grade]), text, self)
                item.setData(_DESIGNATION, designation)
                item.setSizeHint(QSize(self.fontMetrics().size(0, text).width() + _ICON + 20, self.row_height))
            if not lines and shortlist.table:
                item = QListWidgetItem("None meets the duty yet.", self)
                item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setSizeHint(QSize(self.fontMetrics().size(0, item.text()).width() + 20, self.row_height))
        chosen = shortlist.document.position.designation
        self.setCurrentRow(next((row for row, line in enumerate(lines) if line[0] == chosen), -1))

    def _choose(self, item: QListWidgetItem) -> None:
        document, designation = self._shortlist.document, item.data(_DESIGNATION)
        if designation and document.catalog.lookup(designation):
            document.choose_bearing(designation)
