"""Of the mounting, what goes on the order and the drawing: code, fits, lubricant and bolts."""

from collections.abc import Iterator

from bearingdesk.core.mounting.job import FITS, ORDER, SURROUNDINGS
from bearingdesk.core.working.blocks import Check, Column, Note, Role, Table, found
from bearingdesk.report.blocks import Blocks, Json, facts
from bearingdesk.report.place import Place

_APART = "\u00a0· "


class Ordering:
    def __init__(self, place: Place, blocks: Blocks) -> None:
        self._place, self._blocks = place, blocks

    def content(self) -> Iterator[Json]:
        place, blocks = self._place, self._blocks
        if not place.mounting:
            return
        order = [
            ("Order code", place.code, _APART.join(self._meanings())),
            *map(self._line, self._tables("order", "parts")),
        ]
        yield facts([*order, *self._zones(), *map(self._line, self._tables("seats")), *self._lubricant()])
        yield from blocks.halves(self._tables("sizes"))
        bolts = self._tables("bolts")
        yield facts([self._line(table) for table in bolts if len(table.columns) == 2])
        yield from blocks.halves([table for table in bolts if len(table.columns) > 2])
        yield from blocks.of(check for check in found(Check, place.mounting.values()) if check.status == "pass")

    def notes(self) -> list[Note]:
        """The estimates and doubts behind those figures, and what could not be given."""
        pages = (page for name, page in self._place.mounting.items() if name in (ORDER, FITS, SURROUNDINGS))
        return [note for note in found(Note, pages) if note.kind != "note"]

    def _tables(self, *roles: Role) -> list[Table]:
        return [table.in_short() for table in found(Table, self._place.mounting.values()) if table.role in roles]

    def _meanings(self) -> Iterator[str]:
        if self._place.rating.side_by_side > 1:
            yield "Two bearings, rated as a pair"
        for table in self._tables("code"):
            yield from (f"{symbol} = {meaning}" for symbol, meaning in table.rows)

    def _line(self, table: Table) -> tuple[str, str, str]:
        units = self._blocks.units

        def lead(column: Column) -> str:
            """A part's name speaks for itself."""
            return "" if table.role == "parts" and not column.unit else column.title.lower()

        def told(cells: list[str]) -> str:
            if len(cells) == 2 and not any(column.unit for column in table.columns):
                return f"{cells[0]}: {cells[1].replace(' ', chr(0xA0)) if len(cells[1]) < 16 else cells[1]}"
            pairs = zip(table.columns[1:], cells[1:], strict=True)
            said = (f"{lead(c)} {cell} {units.label(c.unit)}".strip() for c, cell in pairs if cell != "–")
            return f"{cells[0]}: {', '.join(said)}"

        return table.title, "", _APART.join(map(told, table.texts(units)))

    def _zones(self) -> Iterator[tuple[str, str, str]]:
        for table in self._tables("zones"):
            for seat, chosen, advised, why in table.texts(self._blocks.units):
                differs = advised != "–" and advised.split()[0] != chosen
                yield f"{seat} fit", chosen, f"Advised: {advised}. " * differs + why

    def _lubricant(self) -> Iterator[tuple[str, str, str]]:
        for table in self._tables("lubricant"):
            yield from ((item, "", words) for item, words in table.texts(self._blocks.units))
