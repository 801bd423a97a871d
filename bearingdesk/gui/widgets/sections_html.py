"""Sections as the HTML that QTextDocument understands. Pictures and links name a block by its number."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from bearingdesk.core.drawing import Drawing
from bearingdesk.core.notation import HTML
from bearingdesk.core.plot import Plot
from bearingdesk.core.units import Units
from bearingdesk.core.working import NOTE_WORDS, Block, Check, Note, Section, Step, Table
from bearingdesk.gui import theme

BAR_SIZE = (64, 8)
# A longer table would stall the window at each edit. Its export has every row.
_MOST_ROWS = 150
_ORIGINS = {"user": "your input"}
_OPEN = '<table width="100%" cellspacing="0" cellpadding="3" style="border-collapse:collapse; margin-bottom:6px">'


def style_sheet() -> str:
    colours = theme.colours()
    return f"""
        h3 {{ color: {colours.accent}; font-size: medium; margin-top: 10px; margin-bottom: 3px }}
        p {{ margin-top: 3px; margin-bottom: 3px }}
        a {{ color: {colours.accent}; text-decoration: none }}
        td {{ border-bottom: 1px solid {colours.line} }}
        td.bare {{ border-bottom: none }}
        th {{ color: {colours.muted}; font-weight: normal; background-color: {colours.stripe} }}
        .muted {{ color: {colours.muted} }}
        .marked {{ font-weight: bold; background-color: {colours.selection} }}
        .warn {{ color: {theme.status_colour("warn").name()} }}
        .fail {{ color: {theme.status_colour("fail").name()} }}
    """


def _muted(text: str, before: str = "") -> str:
    return f'{before}<span class="muted">{escape(text)}</span>' if text else ""


def _unbroken(text: str) -> str:
    return escape(text).replace(" ", "&nbsp;")


def percent(utilisation: float) -> str:
    """Never reads 100 % on the wrong side of the limit."""
    rounded = round(min(utilisation, 10) * 100)
    return "> 999 %" if rounded > 999 else "> 100 %" if rounded == 100 and utilisation > 1 else f"{rounded} %"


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


def _check(check: Check, units: Units) -> str:
    value, limit = check.figures(units)
    remarks = ", ".join(filter(None, ("estimate" * check.estimate, check.case and f"in {check.case}")))
    bar = share = ""
    if check.utilisation is not None and check.utilisation == check.utilisation:
        fill = min(max(check.utilisation, 0), 1)
        bar = f'<img src="bar:{check.status}/{fill:.2f}" width="{BAR_SIZE[0]}" height="{BAR_SIZE[1]}">'
        share = _unbroken(percent(max(check.utilisation, 0)))
    cell = '<td class="bare"' if check.text else "<td"
    advice = f'<span class="{"muted" if check.status == "pass" else check.status}">{escape(check.text)}</span>'
    return (
        f'<tr>{cell} width="20"><img src="status:{check.status}" width="14" height="14" alt="{check.status}"></td>'
        f"{cell}>{escape(check.title)}{_muted(remarks and f'({remarks})', ' ')}</td>"
        f'{cell} align="right"><b>{_unbroken(value)}</b></td>{cell} nowrap>{_muted(limit)}</td>'
        f'{cell} width="{BAR_SIZE[0] + 6}">{bar}</td>{cell} align="right">{share}</td></tr>'
    ) + (f'<tr><td></td><td colspan="5" style="padding-top:0">{advice}</td></tr>' if check.text else "")


def _note(note: Note) -> str:
    style = "warn" if note.kind in ("doubt", "estimate") else "muted"
    text = escape(note.text).replace("\n", "<br>")
    return f'<p><b class="{style}">{NOTE_WORDS[note.kind]}:</b> {text}</p>'


def _caption(title: str, number: int, links: Sequence[str]) -> str:
    anchors = " · ".join(f'<a href="{link.lower()}:{number}">{link}</a>' for link in links)
    return (
        f'<table width="100%" cellspacing="0" style="margin-top:4px"><tr><td class="bare"><b>{escape(title)}</b></td>'
        f'<td class="bare" align="right" nowrap><small>{anchors}</small></td></tr></table>'
    )


def _table(table: Table, units: Units) -> str:
    shown = table._replace(rows=table.rows[:_MOST_ROWS])
    aligns = [
        "left" if all(row[column] is None or isinstance(row[column], str) for row in shown.rows) else "right"
        for column in range(len(table.columns))
    ]
    parts = [_OPEN, "<tr>"]
    parts += [f'<th align="{a}">{escape(c.heading(units))}</th>' for c, a in zip(table.columns, aligns, strict=True)]
    for row, texts in enumerate(shown.texts(units)):
        parts.append("</tr><tr>")
        for column, text in enumerate(texts):
            marked = ' class="marked"' * ((row, column) in table.marked)
            words = escape(text) if isinstance(table.rows[row][column], str) else _unbroken(text)
            parts.append(f'<td align="{aligns[column]}"{marked}>{words}</td>')
    parts.append("</tr></table>")
    if more := len(table.rows) - len(shown.rows):
        parts.append(f"<p>{_muted(f'{more:,} more rows are in the copy and the export.')}</p>")
    return "".join(parts)


def picture_size(block: Plot | Drawing, room: int) -> tuple[int, int]:
    width = max(min(room, 640), 200)
    return width, round(width * (0.55 if isinstance(block, Plot) else 0.66))


def _single(block: Block, number: int, units: Units, room: int, heading: str) -> str:
    if isinstance(block, Note):
        return _note(block)
    if isinstance(block, Table):
        return _caption(block.title * (block.title != heading), number, ("Copy", "Export")) + _table(block, units)
    assert isinstance(block, Plot | Drawing)
    links = ("Copy", "PNG") if isinstance(block, Plot) else ("Copy", "SVG", "DXF")
    width, height = picture_size(block, room)
    picture = f'<p align="center"><img src="block:{number}" width="{width}" height="{height}"></p>'
    return _caption(block.title, number, links) + picture + (f"<p>{_muted(block.note)}</p>" if block.note else "")


def sections_html(sections: Sequence[Section], units: Units, room: int) -> Iterator[str]:
    """Blocks are numbered through all sections. `room` is the width for pictures."""
    start = 0
    for section in sections:
        if section.title and section.blocks:
            yield f"<h3>{escape(section.title)}</h3>"
        for kind, run in groupby(enumerate(section.blocks, start), lambda pair: type(pair[1])):
            yield _OPEN * (kind in (Step, Check))
            for number, block in run:
                if isinstance(block, Step):
                    yield _step(block, units)
                elif isinstance(block, Check):
                    yield _check(block, units)
                else:
                    yield _single(block, number, units, room, section.title)
            yield "</table>" * (kind in (Step, Check))
        start += len(section.blocks)
