"""Labels that show the user's text as text."""

from html import escape

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QWidget

from bearingdesk.gui import theme


def tooltip(text: str) -> str:
    """As rich text a tooltip wraps, and markup in it shows as typed."""
    return f"<qt>{escape(text)}</qt>" if text else ""


def in_two_lines(text: str) -> str:
    """Broken at the space nearest its middle."""
    spaces = [index for index, letter in enumerate(text) if letter == " "]
    at = min(spaces, key=lambda index: abs(2 * index + 1 - len(text)), default=None)
    return text if at is None else f"{text[:at]}\n{text[at + 1 :]}"


def plain_label(text: str = "", *, muted: bool = False, bold: bool = False, wrap: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


class Complaint(QLabel):
    """Why an entry is refused. Takes no room while there is nothing to say."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.hide()

    def say(self, message: str) -> None:
        if message != self.text():
            self.setText(message)
            self._colour()
            self.setVisible(bool(message))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour()
        super().changeEvent(event)

    def _colour(self) -> None:
        palette, colour = self.palette(), theme.status_colour("fail")
        if palette.windowText().color() != colour:
            palette.setColor(QPalette.ColorRole.WindowText, colour)
            self.setPalette(palette)
