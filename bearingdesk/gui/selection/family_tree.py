"""The families as a tree, each with the number of its bearings that the other filters let through."""

import numpy as np
from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QShowEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QHeaderView, QTreeView

from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.selection.listing import Wanted

_NODE = Qt.ItemDataRole.UserRole
_OTHER_JOB = "These do another job than a bearing on a shaft, and count as passing only if picked here or chosen."


class FamilyTree(QTreeView):
    picked = Signal()  # by a click or by Enter

    def __init__(self, shortlist: Shortlist) -> None:
        super().__init__(
            headerHidden=True, rootIsDecorated=False, itemsExpandable=False, indentation=16, allColumnsShowFocus=True
        )
        self._shortlist, self._model = shortlist, QStandardItemModel(0, 2, self)
        self._nodes: list[tuple[Wanted, QStandardItem]] = []  # with the item that shows the count
        root = self._model.invisibleRootItem()
        everything = self._add(root, "All types", Wanted())
        for group in dict.fromkeys(family.group for family in FAMILIES.values()):
            families = [family for family in FAMILIES.values() if family.group == group]
            branch = self._add(root, group, Wanted(tuple(family.name for family in families)))
            for family in families:
                self._add(branch, family.title, Wanted((family.name,)))
        self._add(root, "Your own bearings", Wanted(own_only=True))
        self.setModel(self._model)
        self.setAccessibleName("Families")
        self.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setMinimumSectionSize(1)
        header.resizeSection(1, self.fontMetrics().horizontalAdvance("0000") + 8)
        self.expandAll()
        self.setCurrentIndex(everything.index())
        self.selectionModel().currentRowChanged.connect(self._pick)
        self.clicked.connect(self.picked)
        self.activated.connect(self.picked)
        shortlist.changed.connect(self._count)

    @property
    def title(self) -> str:
        """Of the node that is picked."""
        return str(self.currentIndex().siblingAtColumn(0).data())

    def show_all(self) -> None:
        self.setCurrentIndex(self._model.index(0, 0))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._count()

    def _add(self, parent: QStandardItem, title: str, wanted: Wanted) -> QStandardItem:
        item, count = QStandardItem(title), QStandardItem()
        other_job = not any(FAMILIES[name].general_purpose for name in wanted.families)
        item.setData(len(self._nodes), _NODE)
        item.setToolTip(tooltip(f"{title}. {_OTHER_JOB}" if other_job else title))
        count.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        count.setToolTip(tooltip("How many of them suit the job, and pass the search and the filters."))
        parent.appendRow([item, count])
        self._nodes.append((wanted, count))
        return item

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid():
            wanted, _ = self._nodes[index.siblingAtColumn(0).data(_NODE)]
            self._shortlist.want(families=wanted.families, own_only=wanted.own_only)

    def _count(self) -> None:
        shortlist = self._shortlist
        if not shortlist.table or not self.isVisible():
            return
        listing = shortlist.table.listing
        every, own, suitable = (
            dict(zip(FAMILIES, np.bincount(listing.family[among], minlength=len(FAMILIES)).tolist(), strict=True))
            for among in (shortlist.matching, shortlist.matching & listing.own, shortlist.matching & shortlist.suitable)
        )
        present = {family.family for family in listing.families}
        for wanted, item in self._nodes:
            # A type that the catalogue lacks shows once the user has such a bearing.
            self.setRowHidden(item.row(), item.index().parent(), present.isdisjoint(wanted.families))
            # A family counts as its group does, though picking it lists the unsuitable ones too.
            counts = own if wanted.own_only else suitable if shortlist.only_suitable(Wanted()) else every
            candidates = wanted._replace(chosen_family=shortlist.wanted.chosen_family).candidates
            item.setText(str(sum(counts[name] for name in (candidates if shortlist.selecting else wanted.families))))
