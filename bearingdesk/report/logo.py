"""A company's logo. A project holds it as the Base64 of its file, which is checked whenever it is used."""

import base64
import re
import struct
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

import typst

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.files import reason

MOST_BYTES, MOST_PIXELS = 1_000_000, 4000
_TOO_LARGE = f"It is larger than {MOST_BYTES // 10**6} MB."
_DAMAGED = "It is damaged, or is no PNG, JPEG or SVG picture."
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_OUTSIDE_STYLE = re.compile(r"""@import|url\((?![\s'"]*(?:#|data:))""", re.IGNORECASE)
_THUMBNAIL = b"""#set page(width: auto, height: auto, margin: 2pt)
#image(bytes(json(bytes(sys.inputs.data))), format: sys.inputs.format, width: 96pt, height: 24pt, fit: "contain")"""


class Logo(NamedTuple):
    format: str  # as typst names it
    data: bytes
    thumbnail: bytes  # PNG, on white like the paper


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        raise InputError(_DAMAGED) from None


def _jpeg_size(data: bytes) -> tuple[int, ...]:
    at = 2
    while data[at] == 0xFF and data[at + 1] not in _JPEG_FRAMES:
        at += 1 if data[at + 1] == 0xFF else 2 + struct.unpack_from(">H", data, at + 2)[0]
    # A decoder fills what is cut off with grey, and says nothing.
    if data[at] != 0xFF or data.rfind(b"\xff\xd9") < data.rfind(b"\xff\xda"):
        raise InputError(_DAMAGED)
    return struct.unpack_from(">HH", data, at + 5)[::-1]


def _raster_format(data: bytes) -> str:
    """Empty if it is neither PNG nor JPEG. The size is read from the header, before anything is unpacked."""
    try:
        if data.startswith(b"\x89PNG"):
            kind, size = "png", struct.unpack_from(">II", data, 16)
        elif data.startswith(b"\xff\xd8"):
            kind, size = "jpg", _jpeg_size(data)
        else:
            return ""
    except (IndexError, struct.error):
        raise InputError(_DAMAGED) from None
    if max(size) > MOST_PIXELS:
        raise InputError(f"It has {size[0]} × {size[1]} pixels, and may have at most {MOST_PIXELS} each way.")
    return kind


def _check_svg(data: bytes) -> None:
    def refuse(what: str) -> None:
        raise InputError(f"It refers to {what}. Save it as a plain SVG with everything embedded, or as a PNG.")

    def style(text: str) -> None:
        if _OUTSIDE_STYLE.search(text):
            refuse("another file in a style")

    def element(tag: str, attributes: dict[str, str]) -> None:
        for name, value in attributes.items():
            style(value)
            if name.rpartition(":")[2] != "href" or tag.rpartition(":")[2] == "a":
                continue
            if embedded := _EMBEDDED.fullmatch(value):
                if not _raster_format(picture := _decoded(embedded[1])):
                    raise InputError(_DAMAGED)
                _checked(picture)
            # To an image, even "#name" is the name of a file.
            elif not value.startswith("#") or tag.lower().endswith("image"):
                refuse(f"another file, {quoted(value)}")

    parser = expat.ParserCreate()
    parser.buffer_text, parser.buffer_size = True, MOST_BYTES
    parser.StartElementHandler, parser.CharacterDataHandler = element, style
    parser.EntityDeclHandler = lambda *_: refuse("XML entities")
    parser.ProcessingInstructionHandler = lambda name, _: refuse("a style sheet") if name == "xml-stylesheet" else None
    try:
        parser.Parse(data, True)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError):  # the last two are of an unknown encoding
        raise InputError(_DAMAGED) from None


def _checked(data: bytes) -> Logo:
    if len(data) > MOST_BYTES:
        raise InputError(_TOO_LARGE)
    kind = _raster_format(data) or "svg"
    if kind == "svg":
        _check_svg(data)
    inputs = {"data": str(list(data)), "format": kind}
    try:
        thumbnail = typst.compile(_THUMBNAIL, sys_inputs=inputs, format="png", ppi=144, ignore_system_fonts=True)
        # The PDF is written by other code than the picture, and may refuse what that draws.
        typst.compile(_THUMBNAIL, sys_inputs=inputs, format="pdf", ignore_system_fonts=True)
    except typst.TypstError:
        raise InputError(_DAMAGED) from None
    return Logo(kind, data, thumbnail[0] if isinstance(thumbnail, list) else thumbnail)


@lru_cache(maxsize=2)
def stored_logo(stored: str) -> Logo:
    """Raises InputError if it cannot be printed. The project opens all the same, so that no work is locked away."""
    try:
        return _checked(_decoded(stored))
    except InputError as error:
        raise InputError(f"The project's logo cannot be printed. {error} Remove it, or choose another.") from None


def read_logo(path: Path) -> str:
    """The file as a project stores it. Raises InputError, naming the file and the cause."""
    try:
        with path.open("rb") as file:
            return base64.b64encode(_checked(file.read(MOST_BYTES + 1)).data).decode()
    except OSError as error:
        raise InputError(f"Cannot open {path}: {reason(error)}.") from None
    except InputError as error:
        raise InputError(f"{path.name} cannot be the logo. {error}") from None
