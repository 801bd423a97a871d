"""Reads a list of own bearings, after the same preview as loads have."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QWidget

from bearingdesk.catalog import Catalog
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.gui.load_import.preview import Choice, Preview
from bearingdesk.gui.load_import.table_dialog import TableDialog
from bearingdesk.importing.own import already_owned, listed_names
from bearingdesk.importing.own.layout import Layout, holds_bearings, layout_of
from bearingdesk.importing.own.rows import Imported, bearings_of
from bearingdesk.tables import Grid

_UNITS = {
    "N": ("N", "kN", "daN", "kgf", "lbf"),
    "mm": ("mm", "in", "cm", "m"),
    "kg": ("kg", "g", "lb", "oz"),
    "N·m": ("N·m", "kN·m", "kgf·m", "lbf·ft", "lbf·in"),
    "°C": ("°C", "°F"),
}
_FORCE_UNITS = {"": "As the file says"} | {unit: unit for unit in _UNITS["N"]}


def _choice(spec: Spec) -> Choice:
    return Choice(spec.label, _UNITS.get(spec.unit, (spec.unit,) * bool(spec.unit)), spec.kind == "number")


class OwnImportDialog(TableDialog):
    """Once accepted, `imported` holds the bearings, which are not yet stored."""

    def __init__(self, path: Path, parent: QWidget | None = None) -> None:
        super().__init__(path, holds_bearings, Preview("The figure that the column holds.", with_factors=False), parent)
        self.imported: Imported | None = None
        self.setWindowTitle(f"Import own bearings from {path.name}")
        families = {"": "As the file says"} | {name: family.title for name, family in FAMILIES.items()}
        help = "By whose rules the bearings are rated, where a row names no family."
        self.family = self.add_choice(self.extras, "family", "&Family", help, families)
        self.maker = self.add_field(
            "&Maker", "Of the rows that name none. Its 6205 then stands beside the catalogue's."
        )
        help = "The unit of the load ratings, where the file gives none."
        self.force_unit = self.add_choice(self.extras, "force_unit", "&Ratings in", help, _FORCE_UNITS)
        self._designs: dict[tuple[str, str], QComboBox] = {}
        self.open_table()

    def read_table(self, grid: Grid, header_row: int | None) -> None:
        self.imported = None
        family, unit, answers = (
            self.family.currentData() or None,
            self.force_unit.currentData() or None,
            dict(self.answers),
        )
        self.run(
            lambda: layout_of(grid, family, answers, header_row=header_row, force_unit=unit),
            lambda layout: self._laid_out(grid, layout),
        )

    def _offer_designs(self, layout: Layout) -> dict[str, str]:
        """A choice for all rows of what the rules need and makers seldom print, such as the cage. Returns them."""
        read = {column.meaning for column in layout.shown}
        lacking = [
            (family, name)
            for family in list(layout.columns)[:1]
            for name in FAMILIES[family].rules.required
            if name not in read and Catalog.columns(family)[name].choices
        ]
        for family, name in (key for key in lacking if key not in self._designs):
            spec = Catalog.columns(family)[name]
            words = {"": "As the designation says"} | {word: word for word in spec.choices or () if word}
            self._designs[family, name] = self.add_choice(self.extras, name, spec.label, "For all rows.", words)
        for key, box in self._designs.items():
            self.offer(box, key in lacking)
        return {name: self._designs[family, name].currentData() for family, name in lacking}

    def _laid_out(self, grid: Grid, layout: Layout) -> None:
        choices = {name: _choice(spec) for family in layout.columns for name, spec in Catalog.columns(family).items()}
        self.preview.show_columns(layout.header, layout.shown, choices)
        decimal = self.decimal.currentData() or None
        given = {"maker": self.maker.text().strip()} | self._offer_designs(layout)

        def work() -> tuple[Imported, list[str]]:
            imported = bearings_of(grid, layout, decimal, given)
            return imported, already_owned(imported.bearings)

        self.run(work, self._ready)

    def _ready(self, result: tuple[Imported, list[str]]) -> None:
        self.imported, again = result
        count = len(self.imported.bearings)
        message = f"{count:,} bearing{'s' * (count > 1)} to add to your list."
        if again:
            message += f" The file's take the place of your {listed_names(again)}, for good."
        self.import_button.setText("&Import and replace" if again else "&Import")
        self.conclude(message, self.imported.notes, "warn" if again else "pass")
