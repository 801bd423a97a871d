"""The dialogs for the user's own bearings, and for the user's figures in place of the catalogue's."""

from contextlib import suppress

import numpy as np
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from bearingdesk.catalog import shipped_catalog
from bearingdesk.catalog.designations.grammar import without_maker
from bearingdesk.catalog.designations.inference import inferred, read_loosely
from bearingdesk.catalog.own import checked_own
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES, Family
from bearingdesk.gui import dialogs
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.figures_dialog import FigureField, FiguresDialog
from bearingdesk.gui.selection.own_edits import save_own
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import with_values
from bearingdesk.project.replacing import with_order

# Beside what the rules need.
_ON_DATA_SHEETS = (
    "dynamic_rating_N", "static_rating_N", "f0", "fatigue_limit_N", "limiting_speed_rpm", "mass_kg", "variant",
)  # fmt: skip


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
    needed = ("designation", *family.rules.required)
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


def _blank_fields(document: Document, family: Family, known: Row) -> dict[str, FigureField]:
    columns, needed = document.catalog.columns(family.name), ("designation", *family.rules.required)
    fields = {}
    for column in dict.fromkeys(("designation", "maker", *needed, *_ON_DATA_SHEETS, *known, "series")):
        if spec := columns.get(column):
            blank = "needed" if column in needed else "by its number or sizes" if column == "series" else "if known"
            fields[column] = FigureField(spec, known.get(column), blank)
    if "f0" in fields:
        least = np.nanmin(shipped_catalog().family(family.model)["f0"])
        remark = f"It counts under axial load only. The catalogue's least, {least:g}, gives the shortest life."
        fields["f0"] = fields["f0"]._replace(remark=remark)
    return fields


def add_from_data_sheet(document: Document, parent: QWidget | None, text: str, family_name: str) -> None:
    """A blank form for a bearing that the catalogue lacks, with what its designation tells. It is then chosen."""
    family, (name, maker) = FAMILIES[family_name], without_maker(text)
    known: dict[str, float | str] = {"designation": name if maker else " ".join(text.split())}
    known |= {"maker": maker["maker"]} if maker else {}
    typed = read_loosely(text)
    # A suffix that is not understood may stand for another bore.
    if typed and not typed.unread and not typed.values("other"):
        known |= typed.sizes
    with suppress(InputError):
        known |= inferred({"designation": known["designation"]}, family.name)

    def take(figures: Row) -> None:
        bearing = checked_own({**figures, "family": family.name})
        save_own(document, bearing)
        ordered = Position(bearing.designation)
        for clearance in set(typed.values("clearance") if typed else ()) & set(family.rules.clearances):
            ordered = with_values(ordered, {"clearance": clearance})
        document.edit_position(f"Choose {bearing.designation}", **vars(with_order(document.position, ordered)))

    rules = f"It is kept with your own bearings, and rated by {family.catalogue.maker}'s rules for: {family.title}."
    introduction = f"{rules} {typed.caution if typed else ''}".strip()
    fields = _blank_fields(document, family, known)
    title = f"Figures of {known['designation']}"
    dialog = FiguresDialog(parent, title, introduction, fields, document.units, take)
    next((dialog.editors[column] for column in family.rules.required if column not in known), dialog).setFocus()
    run_dialog(dialog)
