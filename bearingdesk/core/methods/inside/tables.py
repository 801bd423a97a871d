"""The tables of a bearing's inside: stiffness, displacement, frequencies and elements."""

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.inner.equilibrium import ElementLoads, element_loads
from bearingdesk.core.methods.inside.working import Frequencies, InsideCase
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Quantity, Section, Table
from bearingdesk.core.working.wording import on_screen

_FORCES, _MOVES = ("Fx", "Fy", "Fz", "Mx", "My"), ("ux", "uy", "uz", "θx", "θy")
_AXES = (
    "z is the axis and x the direction of the radial load, right-handed about the middle of the rows. The inner ring "
    "moves and the outer is fixed."
)


def _clean(values: Array, scale: Array | float) -> list[float]:
    """Without what rounding leaves of a zero."""
    return [float(value) for value in np.where(np.abs(values) > 1e-5 * scale, values, 0.0)]


def stiffness_table(rating: Rating) -> Table:
    """In N, mm and rad whatever the display units, as a finite-element model takes it."""
    if not (case := rating.kept(InsideCase)):
        raise InputError(f"There is no stiffness matrix of {rating.designation} under these loads.")
    diagonal = np.sqrt(np.abs(np.diag(case.stiffness)))
    rows = zip(_FORCES, case.stiffness, diagonal, strict=True)
    return Table(
        "Stiffness matrix in N, mm and rad (estimate)",
        (Column("Load"), *(Column(name, digits=5) for name in _MOVES)),
        tuple((name, *_clean(row, size * diagonal)) for name, row, size in rows),
    )


def _state_table(case: InsideCase) -> Table:
    lever = np.array([1, 1, 1, *np.ravel(case.setting.geometry.pitch).repeat(2) / 2])
    u, force = case.displacement[:5], case.force[:5]
    moves, loads = _clean(u, np.abs(u * lever).max() / lever), _clean(force, np.abs(force / lever).max() * lever + 0.1)
    rows = [
        (f"{_MOVES[n]}, {_FORCES[n]}", Quantity(1000 * moves[n], "mrad" if n > 2 else "µm", 3),
         Quantity(loads[n] / 1000, "N·m", 3) if n > 2 else Quantity(loads[n], "N", 3))
        for n in (0, 2, 4)
    ]  # fmt: skip
    return Table(
        "Displacement and load (estimate)", (Column("Direction"), Column("Moves"), Column("Carries")), tuple(rows)
    )


def _frequency_table(rating: Rating, frequencies: Frequencies) -> Table:
    names = "Pass, outer ring", "Pass, inner ring", "Spin of an element", "Cage"
    speed = frequencies.speed_rpm or 0.0
    columns = Column("Frequency"), Column("Over the speed"), Column(f"At {speed:g} min⁻¹", "Hz")
    rows = ((name, order, order * speed / 60) for name, order in zip(names, frequencies.orders, strict=True))
    title, shown = (
        f"Frequencies for {rating.results['element_count']:g} elements in a row (estimate)",
        3 if speed else 2,
    )
    return Table(title, columns[:shown], tuple(row[:shown] for row in rows))


def _element_table(elements: ElementLoads) -> Table:
    loads = elements.laminae.sum(axis=2)
    rows: list[tuple[Cell, ...]] = [
        (row + 1, float(np.degrees(elements.place[n])), float(loads[row, n]), float(np.degrees(elements.angle[row, n])))
        for row, n in np.argwhere(loads > 0).tolist()
    ]
    columns = Column("Row"), Column("Place", "°"), Column("Load", "N", 3), Column("Contact angle", "°", 3)
    return Table("The elements that carry load (estimate)", columns, tuple(rows))


def elements_in(case: InsideCase) -> ElementLoads:
    setting = case.setting
    return element_loads(setting.geometry, case.displacement, setting.radial.item(), setting.axial.item())


def inside_tables(rating: Rating, each_element: bool = True) -> list[Section]:
    sections = []
    if case := rating.kept(InsideCase):
        blocks: list[Block] = [_state_table(case), stiffness_table(rating), Note(_AXES)]
        sections.append(Section(f"In {case.name}, which has the highest pressure" * bool(case.name), tuple(blocks)))
    if frequencies := rating.kept(Frequencies):
        text = "One element more or less moves both pass frequencies by about 10 %."
        text += on_screen(" Count them, and give roller_count.")
        unsure = (Note(text, "estimate"),) * ("element_count" in rating.estimates)
        sections.append(Section("", (_frequency_table(rating, frequencies), *unsure)))
    elif rating.results["element_count"]:
        text = "Pass frequencies: the number of elements is a guess."
        text += on_screen(" Give roller_count as your own figure.")
        sections.append(Section("", (Note(text, "unavailable"),)))
    if case and each_element and (table := _element_table(elements_in(case))).rows:
        sections.append(Section("", (table,)))
    return sections
