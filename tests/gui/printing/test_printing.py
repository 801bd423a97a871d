import threading
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt, QTimer
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication

from bearingdesk.api.options import calculation_from
from bearingdesk.gui import dialogs, printing
from bearingdesk.gui.document import job
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.printing import choices, output
from bearingdesk.gui.printing.preview_window import PreviewWindow
from bearingdesk.project.document import Project


@pytest.fixture
def document(qtbot, catalog):
    """Two short calculations; the second is on show."""
    first = replace(calculation_from("6205", {"moment": 5}, catalog), name="Left", report_mounting=False)
    made = Document(Project(calculations=(first, replace(first, name="Right"))))
    made.show(made.project, 1)
    return made


@pytest.fixture
def errors(monkeypatch):
    shown = []
    monkeypatch.setattr(dialogs, "show_error", lambda parent, message: shown.append(message))
    return shown


@pytest.fixture
def target(monkeypatch, tmp_path):
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "out.pdf")
    return tmp_path / "out.pdf"


def answer(qtbot, scope=None, paper=None, key=Qt.Key.Key_Return):
    """Fills in the next dialog by keyboard."""

    def press():
        dialog = QApplication.activeModalWidget()
        if scope:
            qtbot.keyClick(dialog.findChild(choices.Choices).scope, scope)
        if paper:
            qtbot.keyClick(dialog.findChild(choices.Choices).paper, paper)
        qtbot.keyClick(dialog, key)

    QTimer.singleShot(0, press)


def test_export_of_this_calculation_on_letter(qtbot, document, target, errors):
    answer(qtbot, scope=Qt.Key.Key_End, paper=Qt.Key.Key_End)
    printing.export_pdf(document, None)
    page = PdfReader(target).pages[0]
    assert "Right" in page.extract_text()
    assert "Left" not in page.extract_text()
    assert page.mediabox.width == 612
    assert choices.Choices(document).order().paper == "letter"
    assert errors == []


def test_appendices_print_only_when_ticked_and_the_ticks_are_remembered(qtbot, document, target):
    def exported():
        answer(qtbot)
        printing.export_pdf(document, None)
        return "".join(page.extract_text() for page in PdfReader(target).pages).replace(" ", "")

    assert "Appendix" not in exported()
    earlier = choices.Choices(document)
    qtbot.keyClick(earlier.appendices["tables"], Qt.Key.Key_Space)
    text = exported()
    assert "AppendixA:Tables" in text and "AppendixB" not in text


def test_escape_exports_nothing(qtbot, document, target):
    answer(qtbot, key=Qt.Key.Key_Escape)
    printing.export_pdf(document, None)
    assert not target.exists()


def test_a_refusal_is_shown_and_leaves_the_old_file(qtbot, document, target, errors):
    target.write_bytes(b"old")
    document.edit_position("Spoil", designation="nonesuch")
    answer(qtbot)
    printing.export_pdf(document, None)
    assert '"Right"' in errors[0]
    assert "nonesuch" in errors[0]
    assert target.read_bytes() == b"old"


def test_cancel_returns_at_once_and_stops_the_thread(qtbot):
    go_on, reached, threads = threading.Event(), [], []

    def work(progress):
        threads.append(threading.current_thread())
        go_on.wait(10)
        progress("Next", 1, 2)
        reached.append(True)

    answer(qtbot, key=Qt.Key.Key_Escape)
    assert job.run(None, "Work", work) is None
    go_on.set()
    qtbot.waitUntil(lambda: bool(threads) and not threads[0].is_alive())
    assert not reached


def test_an_unexpected_error_is_not_swallowed(qtbot):
    with pytest.raises(ZeroDivisionError):
        job.run(None, "Work", lambda progress: 1 / 0)


def test_printing_sends_the_chosen_range_at_300_dpi(qtbot, document, monkeypatch, tmp_path, errors):
    def to_file(printer, parent):
        printer.setOutputFileName(str(tmp_path / "spool.pdf"))
        printer.setPrintRange(QPrinter.PrintRange.PageRange)
        printer.setFromTo(1, 1)
        return True

    monkeypatch.setattr(output, "choose_printer", to_file)
    answer(qtbot, paper=Qt.Key.Key_End)
    printing.print_report(document, None)
    (page,) = PdfReader(tmp_path / "spool.pdf").pages
    (image,) = page["/Resources"]["/XObject"].values()
    assert (image["/Width"], image["/Height"]) == (2550, 3300)
    assert page.mediabox.width == 612
    assert errors == []


def test_the_preview_follows_the_choice(qtbot, document):
    window = PreviewWindow(document, None)
    qtbot.addWidget(window)
    window.show()
    qtbot.waitUntil(lambda: bool(window.view.pages), timeout=60_000)
    both = len(window.view.pages)
    qtbot.keyClick(window.choices.scope, Qt.Key.Key_End)
    assert 0 < len(window.view.pages) < both
    brief = len(window.view.pages)
    qtbot.keyClick(window.choices.appendices["tables"], Qt.Key.Key_Space)
    assert len(window.view.pages) > brief
    assert window.view.viewport().grab().toImage().pixelColor(20, 20).name() == "#ffffff"
