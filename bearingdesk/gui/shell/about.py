"""The About box: version, catalogue editions, whose figures these are, and the licences."""

from html import escape

from PySide6.QtCore import Qt, qVersion
from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QPlainTextEdit,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from bearingdesk import paths
from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.shell.licences import notices
from bearingdesk.version import VERSION


def _overview() -> str:
    editions = dict.fromkeys(family.catalogue.title for family in FAMILIES.values())
    return (
        f"<h4>Catalogues</h4><ul>{''.join(f'<li>{escape(title)}</li>' for title in editions)}</ul>"
        "<p>The catalogue figures are their makers'. They were model-transcribed from these editions and may hold "
        "errors. BearingDesk is not affiliated with THK or Schaeffler, whose names are their trademarks. "
        "<b>Confirm a final design against the maker's current data.</b></p>"
        "<h4>Licence</h4>"
        "<p>© The BearingDesk developers. The code is under the MIT licence and comes with no warranty.</p>"
        f"<p>It uses Qt {qVersion()} through PySide6, unchanged, under the GNU LGPL version 3: you may replace "
        "these libraries with your own build. The Licences tab has the terms and the source of every part.</p>"
    )


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("About BearingDesk")
        self._notices = notices()
        self.overview = QTextBrowser()
        self.overview.setAccessibleName("About BearingDesk")
        self.overview.document().setDocumentMargin(12)
        self.overview.setHtml(_overview())
        tabs = QTabWidget()
        tabs.addTab(self.overview, "&About")
        tabs.addTab(self._licences(), "&Licences")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self._heading())
        layout.addWidget(tabs)
        layout.addWidget(buttons)
        self.resize(860, 520)

    def _heading(self) -> QHBoxLayout:
        icon = QLabel()
        icon.setPixmap(QIcon(str(paths.RESOURCES / "icons" / "bearingdesk.svg")).pixmap(64))
        self.title = QLabel(f"<h2>BearingDesk {VERSION}</h2>Choose a rolling bearing, check it, print the calculation.")
        self.title.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        row = QHBoxLayout()
        row.setSpacing(16)
        row.addWidget(icon)
        row.addWidget(self.title, 1)
        return row

    def _licences(self) -> QWidget:
        self.names = QListWidget()
        self.names.setAccessibleName("Parts of the program")
        self.names.addItems(list(self._notices))
        self.names.setFixedWidth(self.names.sizeHintForColumn(0) + 32)
        self.terms = QPlainTextEdit(readOnly=True)
        self.terms.setAccessibleName("Licence terms")
        self.terms.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.names.currentTextChanged.connect(self._show_terms)
        self.names.setCurrentRow(0)
        page = QWidget()
        row = QHBoxLayout(page)
        row.addWidget(self.names)
        row.addWidget(self.terms, 1)
        return page

    def _show_terms(self, title: str) -> None:
        self.terms.setPlainText(self._notices[title])


def show_about(parent: QWidget | None) -> None:
    dialog = AboutDialog(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
