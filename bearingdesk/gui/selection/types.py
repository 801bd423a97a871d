"""Which types of bearing are listed: a button that names them, and opens on the families and the makers."""

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget, QWidgetAction

from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.selection.family_tree import FamilyTree
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import tooltip

_UNSUITABLE = (
    "Also list the bearings that lack a raceway of their own, and those that cannot take these loads or hold this "
    "position."
)


class TypesButton(QPushButton):
    def __init__(self, shortlist: Shortlist, parent: QWidget) -> None:
        super().__init__(parent)
        self._shortlist, panel, menu = shortlist, QWidget(), QMenu(self)
        self.families, self.maker, self.all_kinds = FamilyTree(shortlist), Choice(), QCheckBox("Unsuitable ones too")
        self.families.setMinimumSize(self.fontMetrics().averageCharWidth() * 48, self.fontMetrics().height() * 22)
        self.maker.setAccessibleName("Maker")
        self.maker.setToolTip(tooltip("List one maker's bearings only."))
        self.all_kinds.setToolTip(tooltip(_UNSUITABLE))
        below, column = QHBoxLayout(), QVBoxLayout(panel)
        below.addWidget(self.maker, 1)
        below.addWidget(self.all_kinds)
        column.addWidget(self.families)
        column.addLayout(below)
        action = QWidgetAction(menu)
        action.setDefaultWidget(panel)
        menu.addAction(action)
        self.setMenu(menu)
        panel.setFocusProxy(self.families)
        menu.aboutToShow.connect(self.families.setFocus)
        self.families.picked.connect(menu.close)
        self.maker.chosen.connect(lambda maker: shortlist.want(maker=maker or None))
        self.all_kinds.toggled.connect(shortlist.list_every_kind)
        shortlist.changed.connect(self._refresh)
        self._refresh()

    def show_all(self) -> None:
        self.all_kinds.setChecked(False)
        self.families.show_all()
        self._shortlist.want(maker=None)

    def _refresh(self) -> None:
        wanted = self._shortlist.wanted
        makers = [family.catalogue.maker for family in FAMILIES.values()]
        makers += [maker for bearing in self._shortlist.document.catalog.own if (maker := bearing.get("maker"))]
        self.maker.show_value(wanted.maker or "", {"": "Any maker"} | {maker: maker for maker in makers})
        named = ", ".join(filter(None, (self.families.title.removesuffix(" bearings"), (wanted.maker or "")[:12])))
        self.setText(named.replace("&", "&&"))
