"""Moves callouts apart. A callout is a thin, upright arrow with a text; those of one side share a band."""

from collections.abc import Iterable, Iterator, Sequence

from bearingdesk.core.working.drawing import Arrow, Shape


def is_callout(shape: Shape) -> bool:
    return isinstance(shape, Arrow) and shape.style == "thin" and bool(shape.text) and shape.tail[0] == shape.tip[0]


def bands(shapes: Iterable[Shape]) -> Iterator[tuple[int, list[Arrow]]]:
    """The callouts above (1) and below (−1) what they name, each from left to right."""
    callouts = sorted((s for s in shapes if isinstance(s, Arrow) and is_callout(s)), key=lambda arrow: arrow.tip[0])
    for way in (1, -1):
        if band := [arrow for arrow in callouts if (arrow.tail[1] >= arrow.tip[1]) == (way > 0)]:
            yield way, band


def _in_a_row(wanted: Sequence[float], widths: Sequence[float], left: float, right: float) -> list[float]:
    """Neighbours that would overlap join into a run, which stands where its members want it on average."""
    runs: list[tuple[float, float, int, float]] = []  # its start, width and members, and the sum of their wishes
    for middle, width in zip(wanted, widths, strict=True):
        count, wishes = 1, middle - width / 2
        while True:
            start = max(min(wishes / count, right - width), left)
            if not runs or runs[-1][0] + runs[-1][1] <= start:
                break
            _, before, others, theirs = runs.pop()
            wishes, count, width = theirs + wishes - count * before, others + count, before + width
        runs.append((start, width, count, wishes))
    middles: list[float] = []
    for start, _, count, _ in runs:
        for width in widths[len(middles) : len(middles) + count]:
            middles.append(start + width / 2)
            start += width
    return middles


def spread(wanted: Sequence[float], widths: Sequence[float], left: float, right: float) -> list[tuple[float, int]]:
    """The middle and the row of each text, in as few rows as hold them between `left` and `right`.

    >>> spread([50, 50], [20, 20], 0, 100), spread([50, 50], [80, 80], 0, 100)
    ([(40.0, 0), (60.0, 0)], [(50.0, 0), (50.0, 1)])
    """
    room, count = max(right - left, *widths), len(widths)
    rows = next(n for n in range(1, count + 1) if all(sum(widths[row::n]) <= room for row in range(n)))
    middles = [_in_a_row(wanted[row::rows], widths[row::rows], left, right) for row in range(rows)]
    return [(middles[index % rows][index // rows], index % rows) for index in range(count)]
