"""The manual, read from the pages that are shipped with the program."""

import posixpath
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QColor, QDesktopServices, QImage, QTextCursor, QTextFrameFormat, QTextTable
from PySide6.QtWidgets import QDialog, QGridLayout, QLineEdit, QListWidget, QTextBrowser, QWidget

from bearingdesk import paths
from bearingdesk.gui import theme

# The user's pages. A link may lead to a maintainer's, which is then shown without being listed.
_LISTED = ["guide", "selection", "designations", "own-bearings", "machines", "shaft", "load-import", "inside"]
_LISTED += ["mounting", "drawings", "report", "command-line", "scripting", "installing", "methods", "validation"]


def _title(page: Path) -> str:
    return page.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ") or page.stem


class _Reader(QTextBrowser):
    def loadResource(self, type: int, name: QUrl | str) -> Any:
        """Pictures are shrunk to the width of the page."""
        image, ratio = QImage(str(paths.DOCS / QUrl(name).path())), self.devicePixelRatioF()
        if image.isNull():
            return None
        width = round(min(image.width(), self.viewport().width() - 60) * ratio)
        image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image

    def show_markdown(self, text: str) -> None:
        self.setMarkdown(text)
        self.document().setDocumentMargin(18)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setBorderCollapse(True)
                style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                style.setBorderBrush(QColor(theme.colours().line))
                style.setBorder(1)
                style.setCellPadding(4)
                style.setBottomMargin(10)
                table.setFormat(style)

    def go_to_heading(self, anchor: str) -> None:
        block = self.document().begin()
        while block.isValid():
            slug = "".join(c for c in block.text().lower().replace(" ", "-") if c.isalnum() or c in "-_")
            if block.blockFormat().headingLevel() and slug == anchor:
                self.moveCursor(QTextCursor.MoveOperation.End)  # so that the heading comes to the top
                self.setTextCursor(QTextCursor(block))
                return
            block = block.next()


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("BearingDesk help")
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(min(1100, parent.width()), round(parent.height() * 0.9))
        self._shown = _LISTED[0]
        self.search = QLineEdit(placeholderText="Find in this page")
        self.contents, self.reader = QListWidget(), _Reader(openLinks=False)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.addItems([_title(paths.DOCS / f"{name}.md") for name in _LISTED])
        for named, name in ((self.search, "Find in this page"), (self.contents, "Pages"), (self.reader, "Page")):
            named.setAccessibleName(name)
        self.search.returnPressed.connect(self._find)
        self.contents.currentRowChanged.connect(self._show_row)
        self.reader.anchorClicked.connect(self._follow)
        layout = QGridLayout(self)
        layout.addWidget(self.search, 0, 0)
        layout.addWidget(self.contents, 1, 0)
        layout.addWidget(self.reader, 0, 1, 2, 1)
        for widget in (self.search, self.contents):
            widget.setFixedWidth(220)

    def show_page(self, name: str, anchor: str = "") -> None:
        self.show()
        self.raise_()
        self.activateWindow()
        if name in _LISTED:
            self.contents.setCurrentRow(_LISTED.index(name))
        elif (paths.DOCS / f"{name}.md").is_file():
            self.contents.setCurrentRow(-1)
            self._read(name)
        if anchor:
            self.reader.go_to_heading(anchor)

    def _show_row(self, row: int) -> None:
        if row >= 0:
            self._read(_LISTED[row])

    def _read(self, name: str) -> None:
        self._shown = name
        self.reader.show_markdown((paths.DOCS / f"{name}.md").read_text(encoding="utf-8"))

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif link.path():
            page = posixpath.normpath(posixpath.join(posixpath.dirname(self._shown), link.path()))
            self.show_page(page.removesuffix(".md"), link.fragment())
        else:
            self.reader.go_to_heading(link.fragment())

    def _find(self) -> None:
        if not self.reader.find(self.search.text()):
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(self.search.text())
