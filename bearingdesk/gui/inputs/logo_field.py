"""The logo of the title block: a small picture of it, and buttons to choose and to remove it."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui import dialogs
from bearingdesk.gui.widgets.labels import Complaint, plain_label


class LogoField(QWidget):
    chosen = Signal(object)  # as the project stores it; None to remove it

    def __init__(self) -> None:
        super().__init__()
        self.choose, self.remove = QPushButton("Choose…"), QPushButton("Remove")
        self.picture, self.complaint = plain_label("none", muted=True), Complaint()
        self.choose.setAccessibleName("Choose the logo")
        self.choose.setToolTip("PNG, JPEG or SVG, up to 1 MB and 4000 pixels each way. It is kept in the project.")
        self.remove.setAccessibleName("Remove the logo")
        self.remove.setToolTip("From this project, and from new ones.")
        self.remove.setEnabled(False)
        self.choose.clicked.connect(self._ask)
        self.remove.clicked.connect(lambda: self.chosen.emit(None))
        self._shown: str | None = None
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, widget in enumerate((plain_label("Logo"), self.picture, self.choose, self.remove)):
            grid.addWidget(widget, *divmod(index, 2))
        grid.addWidget(self.complaint, 2, 0, 1, 2)

    def show_logo(self, stored: str | None) -> None:
        if stored == self._shown:
            return
        self._shown = stored
        self.remove.setEnabled(bool(stored))
        self.picture.setText("not usable" if stored else "none")
        self.complaint.say("")
        if not stored:
            return
        from bearingdesk.report.logo import stored_logo

        try:
            picture = QPixmap.fromImage(QImage.fromData(stored_logo(stored).thumbnail))
        except InputError as error:
            self.complaint.say(str(error))
        else:
            picture.setDevicePixelRatio(2)
            self.picture.setPixmap(picture)

    def _ask(self) -> None:
        from bearingdesk.report.logo import read_logo

        if path := dialogs.open_path(self, "Choose the logo", "Pictures (*.png *.jpg *.jpeg *.svg);;All files (*)"):
            try:
                self.chosen.emit(read_logo(path))
            except InputError as error:
                dialogs.show_error(self, str(error))
