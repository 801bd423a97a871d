"""Sets a project with the one fixed template. All data reaches it as JSON, so a user's text is never markup."""

import json
import re
from collections.abc import Collection, Iterator
from datetime import date
from functools import cached_property
from itertools import accumulate
from typing import Any

import typst

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import Units
from bearingdesk.paths import RESOURCES
from bearingdesk.progress import Progress
from bearingdesk.project.document import Project
from bearingdesk.project.evaluate import evaluate, project_catalog
from bearingdesk.report import APPENDICES, fonts
from bearingdesk.report.blocks import Blocks, Json
from bearingdesk.report.chapter import Chapter
from bearingdesk.report.logo import stored_logo
from bearingdesk.version import VERSION

# Width and height in points.
PAPER_SIZES = {"a4": (595.28, 841.89), "letter": (612.0, 792.0)}
# Left, with room for a hole punch, and right.
_MARGINS_PT = (57.0, 40.0)
_MOST_REFUSALS = 5
# typst takes 3 MB for each page that it holds, so a report on more calculations is set a few at a time.
_MOST_AT_ONCE, _PART = 20, 3
# A longer summary has the first page to itself.
_MOST_ABOVE_A_CHAPTER = 6
_BLANK_LINES = re.compile(r"\n(?: *\n){2,}")
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ufffe\uffff]")


def _printable(data: Any) -> Any:
    if isinstance(data, str):
        return _BLANK_LINES.sub("\n\n", _CONTROL.sub(" ", data))
    if isinstance(data, dict):
        return {key: _printable(value) for key, value in data.items()}
    return [_printable(item) for item in data] if isinstance(data, list | tuple) else data


def _json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


class Report:
    """A project, rated and ready to be set. Raises InputError, naming each calculation that cannot be rated."""

    def __init__(
        self,
        project: Project,
        catalog: Catalog,
        units: Units,
        paper: str,
        progress: Progress = lambda *_: None,
        appendices: Collection[str] = APPENDICES,
    ) -> None:
        if paper not in PAPER_SIZES:
            raise InputError(f"The paper must be {' or '.join(PAPER_SIZES)}, not {quoted(paper)}.")
        self._progress, self._appendices, block = progress, appendices, project.title_block
        logo = stored_logo(block.logo) if block.logo else None
        width, height = PAPER_SIZES[paper]
        self._chapters, summary = self._rated(project, catalog, Blocks(units, width - sum(_MARGINS_PT)))
        self._front: Json = _printable(
            {
                "author": block.author,
                "checked_by": block.checked_by,
                "date": block.date.strip() or date.today().isoformat(),
                "summary": summary if len(summary) > 1 else [],
                "cover": len(summary) > 1 and sum(len(entry["rows"]) for entry in summary) > _MOST_ABOVE_A_CHAPTER,
            }
        )
        self._frame: Json = _printable(
            {
                "project": block.project,
                "company": block.company,
                "number": block.document_number,
                "revision": block.revision,
                "program": f"BearingDesk {VERSION}",
            }
        )
        self._letters = set(_json([self._frame, self._front, self._chapters]))
        self._front["logo"] = logo and {"format": logo.format, "data": list(logo.data)}
        self._frame |= {"size": (width, height), "margins": _MARGINS_PT, "fonts": fonts.families(self._letters)}

    @cached_property
    def warnings(self) -> list[str]:
        return fonts.font_warnings(self._letters)

    def pdf(self) -> bytes:
        if len(self._chapters) > _MOST_AT_ONCE:
            return self._pdf_in_parts()
        self._progress("Setting the pages", 0, 0)
        pdf: bytes = self._compile(self._front, self._chapters, None, format="pdf")
        return pdf

    def pages(self, ppi: float) -> Iterator[bytes]:
        """The same pages as PNG. They are set a calculation at a time, to spare memory and to allow a cancel."""
        if not self._front["cover"]:
            self._progress("Setting the pages", 0, 0)
            yield from self._pictures(self._front, self._chapters, None, ppi)
            return
        parts = [(self._front, []), *((None, [chapter]) for chapter in self._chapters)]
        counts = []
        for done, part in enumerate(parts):
            self._progress("Counting the pages", done, len(parts))
            counts.append(len(self._pictures(*part, {"first": 1, "total": 1, "starts": [1] * len(parts)}, ppi=1)))
        firsts = list(accumulate(counts, initial=1))
        for part, first in zip(parts, firsts, strict=False):
            self._progress("Setting the pages", first - 1, sum(counts))
            yield from self._pictures(*part, {"first": first, "total": sum(counts), "starts": firsts[1:]}, ppi)

    def _rated(self, project: Project, catalog: Catalog, blocks: Blocks) -> tuple[list[Json], list[Json]]:
        catalog, count = project_catalog(project, catalog), len(project.calculations)
        chapters, summary = [], []
        refusals: list[str] = []
        for number, calculation in enumerate(project.calculations, 1):
            self._progress("Rating the calculations", number - 1, count)
            head = {"number": str(number) if count > 1 else "", "name": calculation.name}
            try:
                outcome = evaluate(calculation, catalog)
                if not refusals:
                    chapter = Chapter(outcome, blocks)
                    chapters.append(_printable(head | chapter.content(self._appendices)))
                    summary.append(head | {"rows": chapter.summary()})
            except InputError as error:
                refusals.append(f"Calculation {quoted(calculation.name)} cannot be reported: {error}")
        if len(refusals) > _MOST_REFUSALS:
            refusals[_MOST_REFUSALS:] = [f"Nor can {len(refusals) - _MOST_REFUSALS} more."]
        if refusals:
            raise InputError("\n".join(refusals))
        return chapters, summary

    def _pdf_in_parts(self) -> bytes:
        from bearingdesk.report.joining import chapter_pages, joined, page_count

        def part(front: Json | None, chapters: list[Json], **excerpt: Any) -> bytes:
            pdf: bytes = self._compile(front, chapters, {"first": None} | excerpt, format="pdf", pdf_tags=False)
            return pdf

        count, parts = len(self._chapters), []
        total = page_count(part(self._front, [], starts=[1] * count))
        starts: list[int] = []
        for done in range(0, count, _PART):
            self._progress("Setting the pages", done, count)
            parts.append(part(None, self._chapters[done : done + _PART]))
            starts += [total + 1 + page for page in chapter_pages(parts[-1])]
            total += page_count(parts[-1])
        numbers = part(None, [], first=1, total=total)
        return joined([part(self._front, [], starts=starts), *parts], numbers, self._progress)

    def _pictures(self, front: Json | None, chapters: list[Json], excerpt: Json | None, ppi: float) -> list[bytes]:
        pages = self._compile(front, chapters, excerpt, format="png", ppi=ppi)
        return pages if isinstance(pages, list) else [pages]

    def _compile(self, front: Json | None, chapters: list[Json], excerpt: Json | None, **output: Any) -> Any:
        """`excerpt` holds the page numbers that a part of the report cannot count for itself; see the template."""
        data = _json(self._frame | {"front": front, "chapters": chapters, "excerpt": excerpt})
        template = (RESOURCES / "report" / "report.typ").read_bytes()
        return typst.compile(template, font_paths=fonts.installed(), sys_inputs={"report": data}, **output)
