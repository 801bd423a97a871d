"""Saves a drawing as SVG or DXF."""

from pathlib import Path

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.files import write_safely
from bearingdesk.pictures.drawing_dxf import drawing_dxf
from bearingdesk.pictures.drawing_svg import drawing_svg


def save_drawing(drawing: Drawing, path: Path) -> None:
    match path.suffix.lower():
        case ".svg":
            write_safely(path, drawing_svg(drawing, 520, 440, caption=True).encode())
        case ".dxf":
            write_safely(path, drawing_dxf(drawing))
        case _:
            raise InputError(f"Cannot write {path}: the name of a drawing must end in .svg or .dxf.")
