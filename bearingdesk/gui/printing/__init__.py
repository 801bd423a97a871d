"""PDF export, print preview and printing of the open project."""

from PySide6.QtWidgets import QWidget

from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.printing import choices, output
from bearingdesk.gui.printing.preview_window import PreviewWindow


def export_pdf(document: Document, parent: QWidget | None) -> None:
    if order := choices.ask(document, parent, "Export PDF", "&Export…"):
        output.save_pdf(order, parent)


def print_report(document: Document, parent: QWidget | None) -> None:
    if order := choices.ask(document, parent, "Print", "&Print…"):
        output.send_to_printer(order, parent)


def preview(document: Document, parent: QWidget | None) -> None:
    window = PreviewWindow(document, parent)
    window.exec()
    window.deleteLater()
