"""The line under the browser's table."""

from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import order_code


def _counts(shortlist: Shortlist) -> str:
    table = shortlist.table
    assert table
    listed = int(shortlist.listed.sum())
    if shortlist.text:
        outside = len(shortlist.rows) - listed
        return f"{len(shortlist.rows)} found" + f"; the filters leave out {outside} (grey)" * bool(outside) + "."
    meeting = int((shortlist.listed & table.meets_duty & shortlist.wanted.in_scope(table.listing, True)).sum())
    meet = f"{meeting} meet{'s' * (meeting == 1)} the duty"
    if not (table.ranking and table.ranking.loaded):
        return f"{listed} listed. Enter a load to rank them."
    meet += " (life not checked)" * table.ranking.life_unasked
    order = "" if shortlist.sort or meeting < 2 else ", the cleanest and lightest first"
    if shortlist.selecting:
        return f"Of {len(table.listing.bearings)} bearings, {meet} and the filters{order}."
    return f"{listed} listed; {meet}{order}."


def status_text(shortlist: Shortlist) -> str:
    ranker, ordered = shortlist.ranker, shortlist.order_code
    if shortlist.table is None:
        return "Reading the catalogue…"
    if isinstance(ordered, Position):
        return f"Press Enter to take the order code {order_code(ordered, shortlist.document.catalog)}."
    if ordered:
        return str(ordered)
    if ranker.stale:
        return "Ranking… The grey results belong to the inputs before."
    if ranker.refusal:
        return f"Not ranked. {ranker.refusal}"
    if shortlist.wanted.own_only and not shortlist.text and not shortlist.table.listing.own.any():
        return "You have no own bearings yet. Right-click a bearing to copy it as your own."
    said = shortlist.shortfall.message(shortlist.document.units) if shortlist.shortfall else _counts(shortlist)
    hidden = f"{shortlist.hidden} do not suit." * bool(shortlist.hidden)
    if shortlist.table.ranking and shortlist.table.ranking.exact is not None:
        said += " ≈: under this bearing's loads."
    return " ".join(filter(None, (said, shortlist.unchecked * (not shortlist.text), hidden)))
