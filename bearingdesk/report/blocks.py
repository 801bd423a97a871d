"""Turns the blocks of a calculation into the plain data that the template sets."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from bearingdesk.core.basics.units import NOT_AVAILABLE, Units, figure, with_unit
from bearingdesk.core.working.blocks import NOTE_WORDS, Block, Check, Note, Section, Step, Table, percent
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.notation import TEXT, TYPST, TYPST_INLINE
from bearingdesk.core.working.plot import Plot
from bearingdesk.core.working.wording import for_paper
from bearingdesk.pictures.drawing_layout import fitted
from bearingdesk.pictures.drawing_svg import drawing_svg
from bearingdesk.pictures.plot_svg import plot_svg
from bearingdesk.report.table_layout import laid_out

Json = dict[str, Any]
_GUTTER_PT = 14
# So many rows of a table are as high as the drawing beside them.
_ROWS_BESIDE = 24


def heading(level: int, text: str, number: str = "") -> Json:
    return {"kind": "heading", "level": level, "text": text, "number": number}


def paragraph(text: str, small: bool = False) -> Json:
    return {"kind": "paragraph", "text": text, "small": small}


def facts(lines: Iterable[tuple[str, str, str]]) -> Json:
    """Each line has a label, a value in bold, and words."""
    return {"kind": "facts", "lines": list(lines)}


def _run_of(block: Block) -> type:
    return Plot if isinstance(block, Drawing) else type(block)


class Blocks(NamedTuple):
    units: Units
    width: float  # of the text on the page, in points

    def of(self, blocks: Iterable[Block]) -> Iterator[Json]:
        """Neighbours of one kind are set together: steps and checks as one table, pictures in pairs."""
        printed = (block for block in blocks if not isinstance(block, Note) or for_paper(block.text))
        for _, group in groupby(printed, _run_of):
            run: list[Any] = list(group)
            match run[0]:
                case Step():
                    yield {"kind": "steps", "steps": [self._step(step) for step in run]}
                case Check():
                    yield {"kind": "checks", "checks": [self._check(check) for check in run]}
                case Note():
                    yield {"kind": "notes", "notes": [(n.kind, NOTE_WORDS[n.kind], for_paper(n.text)) for n in run]}
                case Table():
                    yield from self._tables(run)
                case _:
                    yield from (self._pictures(run[start : start + 2]) for start in range(0, len(run), 2))

    def sections(self, sections: Iterable[Section]) -> Iterator[Json]:
        for section in sections:
            if section.title and section.blocks:
                yield heading(3, section.title)
            yield from self.of(
                block._replace(title="")
                if isinstance(block, Table | Plot | Drawing) and block.title == section.title
                else block
                for block in section.blocks
            )

    def beside(self, table: Table, drawing: Drawing) -> Iterator[Json]:
        """A table with a drawing on its right. Rows that reach below the drawing take the whole width."""
        count = len(table.rows) if len(table.rows) <= _ROWS_BESIDE + 3 else _ROWS_BESIDE
        left = 0.46 * self.width
        yield {
            "kind": "beside",
            "tables": list(laid_out(table._replace(rows=table.rows[:count]), self.units, left)),
            "picture": self._picture(drawing, self.width - left - _GUTTER_PT, 260),
        }
        yield from self.of([table.with_rows(range(count, len(table.rows)))])

    def figure_beside(self, table: Table, picture: Plot | Drawing, source: str) -> Json:
        """A short table and its source, with a low picture on their right."""
        left = 0.38 * self.width
        return {
            "kind": "beside",
            "tables": list(laid_out(table, self.units, left, fold=False)),
            "source": source,
            "picture": self._picture(picture._replace(title=""), self.width - left - _GUTTER_PT, 135),
        }

    def figure(self, picture: Plot | Drawing, low: bool) -> Json:
        made = self._picture(picture._replace(title=""), self.width, 115 if low else 145)
        return {"kind": "pictures", "pictures": [made]}

    def full_and_low(self, plots: Sequence[Plot]) -> list[Json]:
        """One or two plots in a row, in both sizes; the template takes the first that it has room for."""
        width = (self.width - _GUTTER_PT) / 2
        low = [self._picture(plot._replace(note=""), width, 95) for plot in plots]
        return [self._pictures(plots), {"kind": "pictures", "pictures": low}] if plots else []

    def halves(self, tables: Sequence[Table]) -> Iterator[Json]:
        """Two short tables side by side, even if their headings must wrap."""
        parts = [part for table in tables for part in laid_out(table, self.units, (self.width - _GUTTER_PT) / 2, False)]
        yield from [{"kind": "pair", "tables": parts}] if len(parts) == len(tables) == 2 else self.of(tables)

    def _tables(self, tables: Sequence[Table]) -> Iterator[Json]:
        """Neighbours that are short and take half the width stand side by side."""

        def small(part: Json) -> bool:
            narrow = sum(part["widths"]) < self.width / 2
            return narrow and len(part["runs"]) == 1 and len(part["runs"][0]) <= 12 and part["title"] != ""

        parts = (part for table in tables for part in laid_out(table, self.units, self.width))
        for is_small, group in groupby(parts, small):
            run = list(group)
            pairs = ({"kind": "pair", "tables": run[start : start + 2]} for start in range(0, len(run), 2))
            yield from pairs if is_small else run

    def _pictures(self, pictures: Sequence[Plot | Drawing]) -> Json:
        drawn = any(isinstance(picture, Drawing) for picture in pictures)
        width = (self.width - _GUTTER_PT) / 2 if len(pictures) == 2 else self.width * (0.85 if drawn else 0.65)
        height = 185 if drawn else 135
        return {"kind": "pictures", "pictures": [self._picture(picture, width, height) for picture in pictures]}

    def _picture(self, picture: Plot | Drawing, width: float, height: float) -> Json:
        if isinstance(picture, Plot):
            svg = plot_svg(picture, self.units, width, height)
        else:
            # A flat drawing would leave empty bands above and below itself.
            _, box = fitted(picture, width, height, size=7.0)
            svg = drawing_svg(picture, width, min(height, box.top - box.bottom + 20))
        return {"svg": svg, "width": width, "title": picture.title, "note": for_paper(picture.note)}

    def _check(self, check: Check) -> Json:
        value, limit = check.figures(self.units)
        return {
            "status": check.status,
            "title": check.title,
            "about": "; ".join(filter(None, ("estimate" * check.estimate, check.case))),
            "value": value,
            "limit": limit,
            "bar": None if check.utilisation is None else min(max(check.utilisation, 0.0), 1.0),
            "utilisation": percent(check.utilisation),
            "text": for_paper(check.text),
        }

    def _step(self, step: Step) -> Json:
        """The template evaluates `symbol` and `maths`, and nothing else. Only core.working.notation may write them."""
        sides = [(TYPST.formula(step), TYPST_INLINE.formula(step))]
        if TYPST.numbers(step) != TYPST.formula(step):
            sides.append((TYPST.numbers(step), TYPST_INLINE.numbers(step)))
        shown, label = "", self.units.label(step.unit)
        if step.value is not None and label != step.unit:
            shown = with_unit(figure(self.units.convert(step.value, step.unit)).replace("-", "−"), label)
        return {
            "title": step.title,
            "remark": for_paper(step.remark),
            "symbol": TYPST.symbol(step.symbol),
            "maths": [side for side in sides if side[0]],
            "value": NOT_AVAILABLE if step.value is None else with_unit(TEXT.number(step.value), step.unit),
            "shown": shown,
            "origin": step.origin,
            "source": step.source,
        }
