"""Joins the parts of a long report into one PDF."""

from collections.abc import Sequence
from io import BytesIO

from pypdf import PdfReader, PdfWriter

from bearingdesk.progress import Progress


def page_count(pdf: bytes) -> int:
    return len(PdfReader(BytesIO(pdf)).pages)


def chapter_pages(pdf: bytes) -> list[int]:
    """Where each top entry of the outline is, counted from 0."""
    reader = PdfReader(BytesIO(pdf))
    return [reader.get_destination_page_number(entry) or 0 for entry in reader.outline if not isinstance(entry, list)]


def joined(parts: Sequence[bytes], numbers: bytes, progress: Progress) -> bytes:
    """`numbers` has a page for each page of the parts, empty but for its number, which is laid over it."""
    whole, stamps = PdfWriter(), iter(PdfReader(BytesIO(numbers)).pages)
    for done, part in enumerate(parts):
        progress("Joining the pages", done, len(parts))
        first = len(whole.pages)
        whole.append(BytesIO(part))
        for page in whole.pages[first:]:
            page.merge_page(next(stamps))
            page.compress_content_streams()
    whole.metadata = PdfReader(BytesIO(parts[0])).metadata
    output = BytesIO()
    whole.write(output)
    return output.getvalue()
