"""The dialogs for the user's own bearings, and for the user's figures in place of the catalogue's."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from bearingdesk.catalog.own import checked_own
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.gui import dialogs
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.figures_dialog import FigureField, FiguresDialog
from bearingdesk.gui.selection.own_edits import save_own


def run_dialog(dialog: QDialog) -> None:
    dialog.exec()
    dialog.deleteLater()


def _doubt(bearing: Bearing, column: str, unit: str, units: Units) -> str:
    if column not in bearing.doubts:
        return ""
    value = bearing.figures.get(column)
    shown = value if isinstance(value, str) else units.text(value, unit, 6)
    return f"The catalogue's {shown} is in doubt. {bearing.doubts[column]}"


def edit_figures(document: Document, parent: QWidget | None) -> None:
    """For the chosen bearing, in this calculation only."""
    try:
        bearing = document.catalog.find(document.position.designation)
    except InputError as error:
        dialogs.show_error(parent, str(error))
        return
    given, units = dict(document.position.figures), document.units
    fields = {
        column: FigureField(
            spec, given.get(column), bearing.figures.get(column), _doubt(bearing, column, spec.unit, units)
        )
        for column, spec in document.catalog.columns(bearing.family).items()
        if column not in ("designation", "maker", "family")
    }

    def take(figures: Row) -> None:
        document.catalog.find(bearing.designation, figures)
        if figures != given:
            document.edit_position(f"Your figures for {bearing.designation}", figures=tuple(figures.items()))

    introduction = (
        "A figure that you type stands in place of the listed one (grey) in this calculation, and is marked as yours."
    )
    dialog = FiguresDialog(parent, f"Your figures for {bearing.designation}", introduction, fields, units, take)
    dialog.buttons.addButton("Clear all", QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(dialog.clear)
    run_dialog(dialog)


def edit_own(document: Document, parent: QWidget | None, bearing: Bearing, copy: bool = False) -> None:
    """Changes an own bearing, or adds a copy of any bearing."""
    family, units = FAMILIES[bearing.family], document.units
    # A figure in doubt is not copied, or it would come back as the user's with the doubt gone.
    values = {column: value for column, value in bearing.figures.items() if column not in bearing.doubts}
    values["designation"] = bearing.designation + " own" * copy
    needed = ("designation", "series", *family.rules.required)
    fields = {
        column: FigureField(
            spec,
            values.get(column),
            "needed" if column in needed and not spec.choices else None,
            _doubt(bearing, column, spec.unit, units),
        )
        for column, spec in document.catalog.columns(family.name).items()
        if column != "family"
    }

    def take(figures: Row) -> None:
        save_own(document, checked_own({**figures, "family": family.name}), None if copy else bearing.designation)

    introduction = (
        f"It is rated by {family.catalogue.maker}'s rules for: {family.title}. Leave empty what you do not know."
    )
    title = f"New own bearing from {bearing.designation}" if copy else f"Your own bearing {bearing.designation}"
    run_dialog(FiguresDialog(parent, title, introduction, fields, units, take))
