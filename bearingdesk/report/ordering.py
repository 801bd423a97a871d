"""Of the mounting, what goes on the order and the drawing: code, fits, lubricant and bolts."""

import re
from collections.abc import Iterator

from bearingdesk.core.working.blocks import Check, Column, Note, Table
from bearingdesk.report.blocks import Blocks, Json, facts
from bearingdesk.report.place import Place, found

# By the start of their titles. The appendix of tables has the others.
_OF_THE_ORDER = ("Cage", "Parts that go", "Goes with")
_OF_THE_SEATS = ("Shoulders and", "Raceway", "Stud", "Guide width", "Shaft, tapered")
_OF_THE_BOLTS = ("Presser bolts", "Mounting holes", "Bolts under", "Tightening torque")
_FOR_THE_BENCH = ("Order", "Through hole", "Counterbore")
_APART = "\u00a0· "
_OF_THE_WORKING = re.compile(r"The steps are for [^.]*\. ")


def _lead(column: Column) -> str:
    return "" if column.title == "Part" else column.title.lower()


class Ordering:
    def __init__(self, place: Place, blocks: Blocks) -> None:
        self._place, self._blocks = place, blocks

    def content(self) -> Iterator[Json]:
        place, blocks = self._place, self._blocks
        if not place.mounting:
            return
        order = [
            ("Order code", place.code, _APART.join(self._meanings())),
            *map(self._line, self._tables(*_OF_THE_ORDER)),
        ]
        yield facts([*order, *self._zones(), *map(self._line, self._tables(*_OF_THE_SEATS)), *self._lubricant()])
        yield from blocks.halves([*self._limits(), *self._tables("Clearance (", "Axial clearance that")])
        bolts = list(self._bolts())
        yield facts([self._line(table) for table in bolts if len(table.columns) == 2])
        yield from blocks.halves([table for table in bolts if len(table.columns) > 2])
        yield from blocks.of(check for check in found(Check, place.mounting.values()) if check.status == "pass")

    def notes(self) -> list[Note]:
        """The estimates and doubts behind those figures, and what could not be given."""
        pages = (page for name, page in self._place.mounting.items() if name in ("Order", "Fits", "Surroundings"))
        notes = (note for note in found(Note, pages) if note.kind != "note")
        return [note._replace(text=_OF_THE_WORKING.sub("", note.text)) for note in notes]

    def _tables(self, *starts: str) -> list[Table]:
        return [table for table in found(Table, self._place.mounting.values()) if table.title.startswith(starts)]

    def _meanings(self) -> Iterator[str]:
        if self._place.rating.side_by_side > 1:
            yield "Rated as a pair"
        for table in self._tables("Order code"):
            # Series and bore code tell nothing that the bearing's figures do not.
            told = (row for row in table.rows if row[0] != "no symbol" and not str(row[0]).isdigit())
            yield from (f"{symbol} = {meaning}" for symbol, meaning in told)

    def _line(self, table: Table) -> tuple[str, str, str]:
        units = self._blocks.units

        def told(cells: list[str]) -> str:
            if len(cells) == 2 and not any(column.unit for column in table.columns):
                return f"{cells[0]}: {cells[1].replace(' ', chr(0xA0)) if len(cells[1]) < 16 else cells[1]}"
            pairs = zip(table.columns[1:], cells[1:], strict=True)
            said = (f"{_lead(c)} {cell} {units.label(c.unit)}".strip() for c, cell in pairs if cell != "–")
            return f"{cells[0]}: {', '.join(said)}"

        return table.title, "", _APART.join(map(told, table.texts(units)))

    def _bolts(self) -> Iterator[Table]:
        """Of the torques for every size, those of the bolts that were rated."""
        rated = {str(row[1]).rpartition(" ")[2] for table in self._tables("Bolts under") for row in table.rows}
        for table in self._tables(*_OF_THE_BOLTS):
            rows = tuple(row for row in table.rows if not str(row[0]).startswith(_FOR_THE_BENCH))
            yield Table(table.title, table.columns, tuple(row for row in rows if row[0] in rated) or rows)

    def _zones(self) -> Iterator[tuple[str, str, str]]:
        for table in self._tables("Tolerance zones"):
            for seat, chosen, advised, why in table.texts(self._blocks.units):
                differs = advised != "–" and advised.split()[0] != chosen
                yield f"{seat} fit", chosen, f"Advised: {advised}. " * differs + why

    def _limits(self) -> Iterator[Table]:
        for table in self._tables("Limits of size"):
            yield table._replace(rows=tuple(row for row in table.rows if not str(row[0]).startswith("Bearing")))

    def _lubricant(self) -> Iterator[tuple[str, str, str]]:
        for table in self._tables("Lubricant"):
            yield from ((item, "", words) for item, words in table.texts(self._blocks.units))
