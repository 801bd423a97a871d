"""The families as a tree, each with the number of its bearings that the other filters let through."""

import numpy as np
from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QShowEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTreeView

from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.selection.listing import Wanted

_NODE = Qt.ItemDataRole.UserRole
_OTHER_JOB = "These do another job than a bearing on a shaft, and count as passing only if picked here or chosen."


class _Wrapping(QStyledItemDelegate):
    """A tree wraps a long name, but does not make its row taller for it."""

    def __init__(self, tree: QTreeView) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        tree = self._tree
        margin = tree.style().pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
        room = tree.columnWidth(0) - tree.indentation() * (1 + index.parent().isValid()) - 2 * margin
        text = tree.fontMetrics().boundingRect(QRect(0, 0, room, 0), Qt.TextFlag.TextWordWrap, index.data())
        return QSize(room, text.height() + 2)


class FamilyTree(QTreeView):
    def __init__(self, shortlist: Shortlist) -> None:
        super().__init__(headerHidden=True, wordWrap=True, indentation=10, allColumnsShowFocus=True)
        self._shortlist, self._model = shortlist, QStandardItemModel(0, 2, self)
        self._nodes: list[tuple[Wanted, QStandardItem]] = []  # with the item that shows the count
        root = self._model.invisibleRootItem()
        everything = self._add(root, "All bearings", Wanted())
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
        self.setItemDelegateForColumn(0, _Wrapping(self))
        header.sectionResized.connect(self.scheduleDelayedItemsLayout)
        self.expand(self._model.index(1, 0))
        self.setCurrentIndex(everything.index())
        self.selectionModel().currentRowChanged.connect(self._pick)
        shortlist.viewers.append(self)
        shortlist.changed.connect(self._count)

    def show_all(self) -> None:
        self.setCurrentIndex(self._model.index(0, 0))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._shortlist.catch_up()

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
        if not shortlist.table:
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
