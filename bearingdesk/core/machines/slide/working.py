"""The working of a slide: the sum of its loads, each way's share, the pair of cages and their lengths."""

import math
from collections.abc import Iterator, Sequence

from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.machines.model import LOADS_TITLE
from bearingdesk.core.machines.slide import statics
from bearingdesk.core.machines.slide.inputs import SlideInputs
from bearingdesk.core.machines.slide.statics import Situation
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Section, Step, Table
from bearingdesk.core.working.formula import Formula

WAYS = ("V way", "Flat way")
_METHOD = (
    "The table is rigid and level, and the two ways are taken as equally stiff in pitch. The V way alone takes side "
    "force and yaw. Each way is rated as if all its rollers bore the load of the most loaded one, at the worse end "
    "of the stroke."
)
_FLANK = {
    way: (
        Formula("N", "Its more loaded flank, as a vertical load", f"F_V {sign} H", "N", "derived"),
        Formula("M", "Moment on that flank", f"M_pitch - M_F {sign} M_yaw", "N·m", "derived"),
    )
    for way, sign in enumerate("+-")
}
_HALF_PITCH = Formula("M_F", "Pitching moment on the flat way", "M_pitch / 2", "N·m", "derived")


def _sum_table(situation: Situation) -> Table:
    units = {"From": "", "Down W": "N", "Sideways H": "N", "Lengthwise": "N", "Roll": "N·m", "Pitch": "N·m"}
    columns = tuple(Column(*pair) for pair in (units | {"Yaw": "N·m"}).items())
    parts = (*situation.parts, ("Sum", situation.total))
    rows: tuple[tuple[Cell, ...], ...] = tuple((name, *part) for name, part in parts)
    title = "Roll about the V way; pitch and yaw about the table's middle, the drive's reaction included"
    return Table(title, columns, rows, frozenset((len(rows) - 1, column) for column in range(len(columns))))


def _way_steps(slide: SlideInputs, situation: Situation, way: int) -> Iterator[Block]:
    total, row = situation.total, situation.worst_row(way)
    flat = statics.ON_FLAT.step("b is the way distance", M_roll=total.roll, b=slide.way_distance_mm)
    yield flat
    half = _HALF_PITCH.step(M_pitch=total.pitch)
    lifting = "a row lifts at one end, and the table keeps both ways at one slope"
    shared = half.value == situation.flat_pitch
    yield half if shared else half._replace(value=situation.flat_pitch, formula="", origin="estimate", remark=lifting)
    if not way:
        vee = statics.ON_V.step(W=total.down, F_F=flat.value)
        load, moment = _FLANK[situation.ways[way].index(row)]
        yield vee
        yield load.step(F_V=vee.value, H=total.side)
        yield moment.step(M_pitch=total.pitch, M_F=situation.flat_pitch, M_yaw=total.yaw)
    formula = row.formula._replace(title=f"Even load on the {('V', 'flat')[way]} way")
    yield formula.step("N and M are the flat way's" * way, N=row.load, M=row.moment, l_0=slide.table_length_mm)


def _ways(slide: SlideInputs) -> Iterator[Section]:
    every = [situation for stretch in statics.stretches(slide) for situation in stretch.situations]
    worst = [max(every, key=lambda situation: situation.worst_row(way).even_load) for way in (0, 1)]
    for way, situation in enumerate(worst):
        table = () if way and situation is worst[0] else (_sum_table(situation),)
        yield Section(f"{WAYS[way]}: {situation.name} (highest load)", (*table, *_way_steps(slide, situation, way)))


def _load_cases(slide: SlideInputs, tipped: bool) -> Iterator[Block]:
    columns = (Column("Load case"), Column("Distance", "%"), *(Column(way, "N") for way in WAYS))
    rows = tuple(
        (stretch.name, 100 * stretch.share, *(None if tipped else stretch.load(way) for way in (0, 1)))
        for stretch in statics.stretches(slide)
    )
    yield Table("", columns, rows)
    if a := slide.acceleration_m_per_s2:
        yield statics.PEAK_SPEED.step("s is the stroke in m, t its time in s", **statics.peak_speed(slide, a))
    else:
        yield Note("No acceleration is given, so the inertia forces at the reversals are left out.")
    yield Note(_METHOD)


def _cages(ratings: Sequence[Rating]) -> Iterator[Block]:
    rows: list[tuple[Cell, ...]] = []
    for way, rating in zip(WAYS, ratings, strict=True):
        length, unit = rating.results["cage_length_mm"], rating.bearing.get("unit_length_mm")
        if length is None or not unit:
            yield Note("The pair and its cage lengths: one of the ways has no rating.", "unavailable")
            return
        rows.append((way, rating.designation, length, unit, math.ceil(length / unit - 1e-9)))
    lengths = Column("Cage length", "mm", 6), Column("Unit length", "mm")
    yield Table("", (Column("Way"), Column("Flat roller"), *lengths, Column("Units to join")), tuple(rows))
    remark = "the table and half the stroke, since a cage travels half as far as the table"
    yield Step("L_c", "Length of each cage", ratings[0].results["cage_length_mm"], "mm", remark=remark)


def slide_working(slide: SlideInputs, ratings: Sequence[Rating]) -> list[Section]:
    tipped = statics.worst_lean(slide)[0] >= 3
    return [
        *(() if tipped else _ways(slide)),
        Section(LOADS_TITLE, tuple(_load_cases(slide, tipped))),
        Section("Cages", tuple(_cages(ratings))),
    ]
