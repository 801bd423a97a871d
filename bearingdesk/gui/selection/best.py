"""The shortlist: of each type that suits the duty, the best bearing. A click chooses it."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.gui import theme
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.project.summary import remarks

_DESIGNATION = Qt.ItemDataRole.UserRole


class BestList(QListWidget):
    def __init__(self, shortlist: Shortlist) -> None:
        super().__init__()
        self._shortlist = shortlist
        self._lines: list[tuple[str, str, int, str]] = []
        self.setAccessibleName("Best of each type")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setIconSize(QSize(16, 16))
        self.setWordWrap(True)
        self.setSpacing(2)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        shortlist.changed.connect(self._refresh)

    def _line(self, index: int) -> tuple[str, str, int, str]:
        """Designation, text, grade and tooltip."""
        table, units = self._shortlist.table, self._shortlist.document.units
        assert table
        bearing, count = table.listing.bearings[index], table.side_by_side[index]
        kind = FAMILIES[bearing.family].title.removesuffix(" bearings")
        size = " × ".join(units.number(table.sizes[key][index], "mm", 5) for key in ("bore_mm", "outer_diameter_mm"))
        facts = f"{kind}, {size} {units.label('mm')}. {table.cell('verdict', index)}: {table.cell('governing', index)}"
        name = bearing.designation + " ×2" * int(count > 1)
        return bearing.designation, f"{name}\n{kind}", table.grades[index], f"{facts}. {remarks(bearing, count)}"

    def _refresh(self) -> None:
        shortlist = self._shortlist
        self.setEnabled(not shortlist.ranker.stale)
        lines = [self._line(index) for index in shortlist.best.tolist()]
        if lines != self._lines or not self.count():
            self._lines = lines
            self.clear()
            for designation, text, grade, facts in lines:
                item = QListWidgetItem(theme.status_icon(STATUSES[grade]), text, self)
                item.setData(_DESIGNATION, designation)
                item.setToolTip(tooltip(facts))
            if not lines:
                QListWidgetItem("None meets a duty yet", self).setFlags(Qt.ItemFlag.NoItemFlags)
        chosen = shortlist.document.position.designation
        self.setCurrentRow(next((row for row, line in enumerate(lines) if line[0] == chosen), -1))

    def _choose(self, item: QListWidgetItem) -> None:
        document, designation = self._shortlist.document, item.data(_DESIGNATION)
        if designation and document.catalog.lookup(designation):
            document.choose_bearing(designation)
