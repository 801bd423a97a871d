from PySide6.QtCore import Qt

from bearingdesk.gui import dialogs, letterhead
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.report_details import ReportDetails
from bearingdesk.project.document import Project, TitleBlock

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>'


def pane_of(qtbot, project):
    pane = ReportDetails(Document(project))
    qtbot.addWidget(pane)
    pane.show()
    pane.refresh()
    return pane


def test_company_and_logo_are_remembered_and_the_number_is_a_hint(qtbot, window, monkeypatch, tmp_path):
    pane, errors = pane_of(qtbot, Project()), []
    monkeypatch.setattr(dialogs, "open_path", lambda *_: tmp_path / "a.svg")
    monkeypatch.setattr(dialogs, "show_error", lambda parent, message: errors.append(message))
    for name, typed in (("company", "Works, Sons & Co"), ("document_number", "BC-17")):
        qtbot.keyClicks(pane.title_block.editor(name), typed)
        qtbot.keyClick(pane.title_block.editor(name), Qt.Key.Key_Return)
    for text in (SVG, SVG[:-3]):
        (tmp_path / "a.svg").write_text(text)
        pane.logo.choose.click()
    logo = pane.document.project.title_block.logo
    assert logo and len(errors) == 1 and "damaged" in errors[0]
    window.file.new()
    assert window.document.project.title_block == TitleBlock(company="Works, Sons & Co", logo=logo)
    assert "BC-17" in pane_of(qtbot, Project()).title_block.editor("document_number").placeholderText()
    pane.refresh()
    assert not pane.logo.picture.pixmap().isNull()
    pane.logo.remove.click()
    assert pane.document.project.title_block.logo is letterhead.new_title_block().logo is None


def test_a_damaged_logo_of_a_project_is_named_where_it_can_be_removed(qtbot):
    pane = pane_of(qtbot, Project(TitleBlock(logo="AAAA")))
    assert "damaged" in pane.logo.complaint.text() and pane.logo.remove.isEnabled()
