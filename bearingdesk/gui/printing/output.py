"""A report as a file, as pictures of its pages, and on a printer."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.files import write_safely
from bearingdesk.gui import dialogs
from bearingdesk.gui.document import job
from bearingdesk.gui.printing.choices import Order
from bearingdesk.progress import Progress

if TYPE_CHECKING:
    from bearingdesk.report.typesetting import Report

# Pages go to the printer as pictures: as SVG, their bold text comes out blotted.
_PRINT_DPI = 300
_PAGE_SIZES = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}


def report_of(order: Order, progress: Progress) -> "Report":
    from bearingdesk.report.typesetting import Report

    return Report(order.project, order.catalog, order.units, order.paper, progress, order.appendices)


def _name(order: Order) -> str:
    calculations = order.project.calculations
    names = (order.project.title_block.project, calculations[0].name if len(calculations) == 1 else "")
    return " - ".join(dict.fromkeys(" ".join(name.split())[:60] for name in names if name.strip())) or "Report"


def _warn(parent: QWidget | None, warnings: Sequence[str]) -> None:
    if warnings:
        dialogs.show_error(parent, "\n\n".join(warnings))


def save_pdf(order: Order, parent: QWidget | None) -> None:
    def work(progress: Progress) -> tuple[bytes, list[str]]:
        report = report_of(order, progress)
        return report.pdf(), report.warnings

    path = dialogs.save_path(parent, "Export PDF", f"{_name(order)}.pdf", "PDF (*.pdf)")
    if path is None or (made := job.run(parent, "Export PDF", work)) is None:
        return
    pdf, warnings = made
    try:
        write_safely(path, pdf)
    except InputError as error:
        dialogs.show_error(parent, str(error))
    else:
        _warn(parent, warnings)


def choose_printer(printer: QPrinter, parent: QWidget | None) -> bool:
    dialog = QPrintDialog(printer, parent)
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def send_to_printer(order: Order, parent: QWidget | None) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(QPageSize(_PAGE_SIZES[order.paper]))
    printer.setDocName(_name(order))

    def work(progress: Progress) -> tuple[list[bytes], list[str]]:
        report = report_of(order, progress)
        return list(report.pages(_PRINT_DPI)), report.warnings

    if not choose_printer(printer, parent) or (made := job.run(parent, "Print", work)) is None:
        return
    pages, warnings = made
    if not warnings or dialogs.confirm(parent, "\n\n".join([*warnings, "Print all the same?"])):
        job.run(parent, "Print", lambda progress: _paint(printer, _chosen(printer, pages), progress))


def _chosen(printer: QPrinter, pages: list[bytes]) -> list[bytes]:
    """The range, the order and the copies that the print dialog leaves to the program."""
    chosen = pages
    if printer.printRange() == QPrinter.PrintRange.PageRange:
        chosen = [page for number, page in enumerate(pages, 1) if printer.pageRanges().contains(number)]
    if not chosen:
        raise InputError(f"The report has {len(pages)} pages, and none of them is in the range to print.")
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        chosen = chosen[::-1]
    return chosen if printer.supportsMultipleCopies() else chosen * printer.copyCount()


def _paint(printer: QPrinter, pages: Sequence[bytes], progress: Progress) -> None:
    printer.setFullPage(True)  # the pages bring their own margins
    target = printer.outputFileName() or printer.printerName() or "the printer"
    painter = QPainter()
    if not painter.begin(printer):
        raise InputError(f"Cannot print to {target}. Check that it is there and that you may use it.")
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        sheet = printer.paperRect(QPrinter.Unit.DevicePixel)
        for index, page in enumerate(pages):
            progress("Printing", index, len(pages))
            if index and not printer.newPage():
                raise InputError(f"Printing to {target} stopped at page {index + 1}.")
            image = QImage.fromData(page).convertToFormat(QImage.Format.Format_RGB32)
            place = QRectF(
                sheet.topLeft(), image.size().toSizeF().scaled(sheet.size(), Qt.AspectRatioMode.KeepAspectRatio)
            )
            place.moveCenter(sheet.center())
            painter.drawImage(place, image)
    except BaseException:
        printer.abort()
        raise
    finally:
        painter.end()
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise InputError(f"Printing to {target} failed.")
