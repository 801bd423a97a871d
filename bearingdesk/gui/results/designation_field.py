"""The field above the verdict, which names the chosen bearing and takes another."""

from PySide6.QtWidgets import QWidget

from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.fields import Entry
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.project.order_code import rated_codes, read_position, with_order


class DesignationField(Entry):
    """While it has a `refusal` it holds something unknown, and no figures may stand under it."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(Spec("text", "Bearing"), parent, lambda typed: read_position(typed, document.catalog))
        self._document = document
        self._coded: tuple[tuple[object, ...], str] = (), ""
        self.setAccessibleName("Bearing")
        self.setToolTip(tooltip("The chosen bearing. Type or paste a designation or a whole order code."))
        self.setTextMargins(4, 1, 4, 1)
        font = self.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 1.35)
        self.setFont(font)
        self.chosen.connect(self._choose)

    def show_chosen(self) -> None:
        self.show_value(self._order_code(), self._document.units, afresh=True)

    def _order_code(self) -> str:
        position, catalog, rating = self._document.position, self._document.catalog, self._document.rating
        if rating is None:
            return self._coded[1] if self._coded[0][:1] == (position,) else position.designation
        key = position, catalog, rating.results["cage_length_mm"]
        if self._coded[0] != key:
            self._coded = key, rated_codes(position, rating, catalog).as_rated
        return self._coded[1]

    def _choose(self, typed: str) -> None:
        document = self._document
        ordered = read_position(typed, document.catalog)
        if document.catalog.lookup(typed) and ordered.designation != document.position.designation:
            document.choose_bearing(ordered.designation)
        else:
            position = with_order(document.position, ordered)
            document.edit_position(f"Choose {ordered.designation}", **vars(position))
        self.show_chosen()
