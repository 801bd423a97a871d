"""A column of figures as compact text that gives the same figures back, bit for bit.

Figures with few decimals become whole numbers, and these their differences. The bytes are sorted by significance, so
that the quiet ones lie together, then deflated and written in base 64.
"""

import base64
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError

_MOST_DECIMALS = 15
_WIDTHS = (1, 2, 4, 8)


def _whole(values: Array, decimals: int) -> Array | None:
    scaled = np.rint(values * 10.0**decimals)
    exact = np.abs(scaled).max() < 2**53 and np.array_equal(scaled / 10.0**decimals, values)
    return scaled.astype(np.int64) if exact else None


def _as_differences(values: Array) -> tuple[int | None, Array]:
    for decimals in range(_MOST_DECIMALS + 1):
        if _whole(values[:: len(values) // 500 + 1], decimals) is None or (whole := _whole(values, decimals)) is None:
            continue
        steps = np.diff(whole, prepend=0)
        # 0, −1, 1, −2 become 0, 1, 2, 3, so that a small step has empty upper bytes whatever its sign.
        folded = (steps << 1) ^ (steps >> 63)
        width = next(width for width in _WIDTHS if int(folded.max()) < 256**width)
        return decimals, folded.astype(f"<u{width}")
    return None, values.astype("<f8")


def packed(values: Array) -> dict[str, Any]:
    decimals, items = _as_differences(values)
    planes = items.view(np.uint8).reshape(len(items), -1).T.tobytes()
    return {"decimals": decimals, "bytes": items.itemsize, "data": base64.b64encode(zlib.compress(planes, 4)).decode()}


def unpacked(column: Mapping[str, Any], rows: int, name: str) -> Array:
    """Never inflates more than `rows` figures."""
    decimals, width, text = column.get("decimals"), column.get("bytes"), column.get("data")
    whole = type(decimals) is int and 0 <= decimals <= _MOST_DECIMALS and width in _WIDTHS
    if (
        column.keys() != {"unit", "decimals", "bytes", "data"}
        or type(width) is not int
        or not (whole or (decimals is None and width == 8))
        or not isinstance(text, str)
    ):
        raise InputError(f"The column {name} is not stored in a known form.")
    size, inflater = rows * width, zlib.decompressobj()
    too_long = InputError(f"The column {name} holds more than its {rows:,} rows.")
    if len(text) > 1.5 * size + 100:
        raise too_long
    try:
        planes = inflater.decompress(base64.b64decode(text, validate=True), size + 1)
    except (ValueError, zlib.error):
        raise InputError(f"The column {name} is garbled or cut short.") from None
    if len(planes) > size or inflater.unused_data:
        raise too_long
    if len(planes) < size or not inflater.eof:
        raise InputError(f"The column {name} is cut short.")
    items = np.frombuffer(planes, np.uint8).reshape(width, rows).T.copy().ravel()
    if decimals is None:
        return items.view("<f8")
    folded = items.view(f"<u{width}").astype(np.int64)
    values: Array = np.cumsum((folded >> 1) ^ -(folded & 1)) / 10.0**decimals
    return values
