"""Sections as the HTML that QTextDocument understands. Pictures and links name a block by its number."""

from collections.abc import Collection, Iterator, Sequence
from html import escape
from itertools import groupby

from PySide6.QtGui import QFontMetrics

from bearingdesk.core.basics.units import Units
from bearingdesk.core.working.blocks import (
    BETTER,
    NOTE_WORDS,
    WORSE,
    Block,
    Check,
    Column,
    Note,
    Quantity,
    Section,
    Step,
    Table,
    percent,
)
from bearingdesk.core.working.drawing import Circle, Drawing, Polyline
from bearingdesk.core.working.notation import HTML
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui import theme

BAR_SIZE = (48, 14)
# A longer table would stall the window at each edit. Its export has every row.
_MOST_ROWS = 150
_ORIGINS = {"user": "your input"}
_SIGNS = {BETTER: f'<b class="better">{BETTER}</b>', WORSE: f'<b class="fail">{WORSE}</b>'}
_OPEN = '<table width="100%" cellspacing="0" cellpadding="3" style="border-collapse:collapse; margin-bottom:6px">'


class Folded(Section):
    """Shows its title alone, until that is clicked."""


def style_sheet() -> str:
    colours = theme.colours()
    return f"""
        h3 {{ color: {colours.accent}; font-size: medium; margin-top: 10px; margin-bottom: 3px }}
        p {{ margin-top: 3px; margin-bottom: 3px }}
        a {{ color: {colours.accent}; text-decoration: none }}
        td {{ border-bottom: 1px solid {colours.line} }}
        td.bare {{ border-bottom: none }}
        th {{ color: {colours.muted}; font-weight: normal; background-color: {colours.stripe} }}
        .heading {{ color: {colours.accent} }}
        .apart {{ padding-left: 12px }}
        .figure {{ white-space: nowrap }}
        .muted {{ color: {colours.muted} }}
        .marked {{ font-weight: bold; background-color: {colours.selection} }}
        .better {{ color: {theme.status_colour("pass").name()} }}
        .sign {{ padding-left: 0; padding-right: 0; white-space: nowrap }}
        .warn {{ color: {theme.status_colour("warn").name()} }}
        .fail {{ color: {theme.status_colour("fail").name()} }}
    """


def _muted(text: str, before: str = "") -> str:
    return f'{before}<span class="muted">{escape(text)}</span>' if text else ""


def _unbroken(text: str) -> str:
    return escape(text).replace(" ", "&nbsp;")


def _step(step: Step, units: Units) -> str:
    inner, shown = units.text(step.value, step.unit), units.label(step.unit)
    numbers = HTML.numbers(step)
    # The numbers put in are in the program's units, so their result is given in those too.
    same = units._replace(shown={}).text(step.value, step.unit) if numbers and shown != step.unit else ""
    sides = (HTML.symbol(step.symbol) if step.symbol else "", HTML.formula(step), numbers, _unbroken(same))
    equation = " = ".join(filter(None, (*sides, f"<b>{_unbroken(inner)}</b>")))
    origin = _ORIGINS.get(step.origin, step.origin)
    tag = f'<span class="{"warn" if step.origin == "estimate" else "muted"}">{origin}</span>'
    return (
        f'<tr><td width="36%">{escape(step.title)}<br><small>{tag}{_muted(step.source, " · ")}</small></td>'
        f"<td>{equation}{_muted(step.remark, '<br>')}</td></tr>"
    )


def _check(check: Check, units: Units, widths: Sequence[int]) -> str:
    value, limit = check.figures(units)
    remarks = ", ".join(filter(None, ("estimate" * check.estimate, check.case and f"in {check.case}")))
    bar, share = "", escape(percent(check.utilisation))
    if share and check.utilisation is not None:
        fill = min(max(check.utilisation, 0), 1)
        bar = f'<img src="bar:{check.status}/{fill:.2f}" width="{BAR_SIZE[0]}" height="{BAR_SIZE[1]}" align="top">'
    cells = (
        ("left", f'<img src="status:{check.status}" width="14" height="14" align="top" alt="{check.status}">'),
        ("left", escape(check.title) + _muted(remarks and f"({remarks})", " ")),
        ("right", f"<b>{escape(value)}</b>"),
        ("left", _muted(limit)),
        ("left", bar),
        ("right", share),
    )
    bare = ' class="bare"' * bool(check.text)
    row = "".join(f'<td{bare} align="{a}" width="{w}">{text}</td>' for (a, text), w in zip(cells, widths, strict=True))
    if not (value or limit or share):  # the title has the room of the figures
        row = f'<td{bare} width="{widths[0]}">{cells[0][1]}</td><td{bare} colspan="5">{cells[1][1]}</td>'
    if check.text:
        advice = f'<span class="{"muted" if check.status == "pass" else check.status}">{escape(check.text)}</span>'
        row += f'</tr><tr><td colspan="6" style="padding-top:0; padding-left:{widths[0] + 3}px">{advice}</td>'
    return f"<tr>{row}</tr>"


def _checks(checks: Sequence[Check], units: Units, room: int, metrics: QFontMetrics) -> str:
    """Qt shares out a table's width badly, so the columns are measured here. The titles get what is left."""
    figures = [check.figures(units) for check in checks]
    value, limit = (max(metrics.horizontalAdvance(pair[n]) for pair in figures) for n in (0, 1))
    share = max(metrics.horizontalAdvance(percent(check.utilisation)) for check in checks)
    others = [max(width, 12) + 10 for width in (round(value * 1.16), limit, BAR_SIZE[0] * bool(share), share)]
    widths = (22, max(room - 22 - sum(others), 60), *others)
    return _OPEN + "".join(_check(check, units, widths) for check in checks) + "</table>"


def _note(note: Note) -> str:
    style = "warn" if note.kind in ("doubt", "estimate") else "muted"
    text = escape(note.text).replace("\n", "<br>")
    return f'<p><b class="{style}">{NOTE_WORDS[note.kind]}:</b> {text}</p>'


def _caption(title: str, number: int, links: Sequence[str], style: str = "") -> str:
    anchors = " · ".join(f'<a href="{link.lower()}:{number}">{link}</a>' for link in links)
    return (
        '<table width="100%" cellspacing="0" style="margin-top:6px; margin-bottom:2px"><tr>'
        f'<td class="bare"><b class="{style}">{escape(title)}</b></td>'
        f'<td class="bare" align="right" width="120"><small>{anchors}</small></td></tr></table>'
    )


def _texts(table: Table, units: Units) -> list[list[str]]:
    """In a wide table, a row whose figures share a unit has it once, after its name. That is what makes it fit."""
    texts = table.texts(units)
    for (name, *cells), line in zip(table.rows, texts, strict=True) if len(table.columns) > 3 else ():
        figures = {place: cell for place, cell in enumerate(cells, 1) if isinstance(cell, Quantity)}
        shared = {figure.unit for figure in figures.values()}
        if isinstance(name, str) and len(figures) + cells.count(None) == len(cells) and len(shared) == 1:
            line[0] = Column(name, shared.pop()).heading(units)
            for place, figure in figures.items():
                line[place] = units.number(*figure)
    return texts


def _table(table: Table, units: Units) -> str:
    shown = table._replace(rows=table.rows[:_MOST_ROWS])
    aligns = [
        "left" if all(row[column] is None or isinstance(row[column], str) for row in shown.rows) else "right"
        for column in range(len(table.columns))
    ]
    apart = ["apart" * (column > 0 and align == "left") for column, align in enumerate(aligns)]
    # Signs have a column of their own, so that the figures still line up. In a wide table they stand below instead.
    signed = {column for _, column in table.better | table.worse if len(table.columns) <= 4}
    parts = [_OPEN, "<tr>"]
    for column, kind in enumerate(table.columns):
        span = ' colspan="2"' * (column in signed)
        parts.append(f'<th align="{aligns[column]}" class="{apart[column]}"{span}>{escape(kind.heading(units))}</th>')
    for row, texts in enumerate(_texts(shown, units)):
        parts.append("</tr><tr>")
        for column, text in enumerate(texts):
            figure = not isinstance(table.rows[row][column], str)
            kinds = "marked " * ((row, column) in table.marked) + ("figure" if figure else apart[column])
            sign = _SIGNS.get(table.sign(row, column), "")
            below = f"<br>{sign}" if sign and column not in signed else ""
            parts.append(f'<td align="{aligns[column]}" class="{kinds}">{escape(text)}{below}</td>')
            if column in signed:
                parts.append(f'<td class="sign" width="1">{sign}</td>')
    parts.append("</tr></table>")
    if more := len(table.rows) - len(shown.rows):
        parts.append(f"<p>{_muted(f'{more:,} more rows are in the copy and the export.')}</p>")
    return "".join(parts)


def _slimness(drawing: Drawing) -> float:
    """Height over width of its outlines."""
    points = [point for shape in drawing.shapes if isinstance(shape, Polyline) for point in shape.points]
    for (x, y), radius, _ in (shape for shape in drawing.shapes if isinstance(shape, Circle)):
        points += [(x - radius, y - radius), (x + radius, y + radius)]
    width, height = (max(along) - min(along) for along in zip(*points or [(0.0, 0.0)], strict=True))
    return height / width if width else 1.0


def picture_size(block: Plot | Drawing, room: int) -> tuple[int, int]:
    width = max(min(room, 640), 200)
    return width, round(width * (0.55 if isinstance(block, Plot) else min(max(_slimness(block) + 0.1, 0.4), 0.7)))


def _single(block: Block, number: int, units: Units, room: int, heading: str) -> str:
    if isinstance(block, Note):
        return _note(block)
    if isinstance(block, Table):
        return _caption(heading or block.title, number, ("Copy", "Export"), "heading" * bool(heading)) + _table(
            block, units
        )
    assert isinstance(block, Plot | Drawing)
    links = ("Copy", "PNG") if isinstance(block, Plot) else ("Copy", "SVG", "DXF")
    width, height = picture_size(block, room)
    picture = f'<p align="center"><img src="block:{number}" width="{width}" height="{height}"></p>'
    return (
        _caption(heading or block.title, number, links, "heading" * bool(heading))
        + picture
        + (f"<p>{_muted(block.note)}</p>" if block.note else "")
    )


def sections_html(
    sections: Sequence[Section], units: Units, room: int, metrics: QFontMetrics, unfolded: Collection[int] = ()
) -> Iterator[str]:
    """Blocks are numbered through all sections. `room` is the width of the page."""
    start = 0
    for number, section in enumerate(sections):
        title, blocks = section
        if isinstance(section, Folded) and blocks:
            yield f'<p><a href="fold:{number}">{"▾" if number in unfolded else "▸"} {escape(title)}</a></p>'
            title = ""
            if number not in unfolded:
                start += len(blocks)
                continue
        # A table or picture that opens the section, and has no title of its own, shares the line of the heading.
        shared = bool(blocks) and isinstance(blocks[0], Table | Plot | Drawing) and blocks[0].title in ("", title)
        if title and blocks and not shared:
            yield f"<h3>{escape(title)}</h3>"
        for kind, run in groupby(enumerate(blocks, start), lambda pair: type(pair[1])):
            if kind is Step:
                yield _OPEN + "".join(_step(step, units) for _, step in run if isinstance(step, Step)) + "</table>"
            elif kind is Check:
                yield _checks([check for _, check in run if isinstance(check, Check)], units, room, metrics)
            else:
                yield from (_single(b, n, units, room, title * (shared and n == start)) for n, b in run)
        start += len(blocks)
