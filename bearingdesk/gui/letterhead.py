"""The company and its logo, which a new project takes over from the last one that they were entered in."""

from contextlib import suppress
from pathlib import Path

from bearingdesk import paths
from bearingdesk.core.basics.errors import InputError
from bearingdesk.files import write_safely
from bearingdesk.gui.settings import settings
from bearingdesk.project.document import TitleBlock


def _logo_file() -> Path:
    """It is too large for the settings file, which is read at every start."""
    return paths.user_folder() / "logo.base64"


def remember(name: str, value: str | None) -> None:
    """`name` is a field of the title block. Raises InputError if the logo cannot be written."""
    if name == "logo":
        write_safely(_logo_file(), (value or "").encode())
    elif name in ("company", "document_number"):
        settings().setValue(f"report/{name}", value)


def last_document_number() -> str:
    """A hint only: taken over, it would give two documents the same number."""
    return str(settings().value("report/document_number", ""))


def new_title_block() -> TitleBlock:
    logo = ""
    with suppress(OSError):
        logo = _logo_file().read_text("ascii", errors="replace")
    with suppress(InputError):
        return TitleBlock(company=str(settings().value("report/company", "")), logo=logo or None)
    return TitleBlock(logo=logo or None)
