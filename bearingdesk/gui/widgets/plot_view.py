"""Shows a Plot. pyqtgraph is imported when the first one is shown."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from bearingdesk.core.plot import Plot
from bearingdesk.core.units import SI, Units
from bearingdesk.gui.widgets import exports

if TYPE_CHECKING:
    from bearingdesk.gui.widgets.plot_canvas import PlotCanvas


class PlotView(QWidget):
    """Set `point_name` to have the read-out name a point, given the index of its curve and its own."""

    picked = Signal(int, int)
    double_clicked = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.plot: Plot | None = None
        self.canvas: PlotCanvas | None = None
        self.point_name: Callable[[int, int], str] | None = None
        self._units = SI
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        copy = self.addAction("Copy picture")
        copy.setShortcut("Ctrl+C")
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(self.copy_picture)
        self.addAction("Save picture…").triggered.connect(self.save_picture)

    def show_plot(self, plot: Plot, units: Units) -> None:
        if self.canvas is None:
            from bearingdesk.gui.widgets.plot_canvas import PlotCanvas

            self.canvas = PlotCanvas(self)
            self._layout.addWidget(self.canvas)
        self.plot, self._units = plot, units
        self.setAccessibleName(plot.title)
        self.setAccessibleDescription(plot.note)
        self.canvas.show_plot(plot, units)

    def picture(self) -> QImage:
        """The same size whatever room the plot has in the window."""
        view = PlotView()
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(720, 450)
        if self.plot:
            view.show_plot(self.plot, self._units)
        view.show()
        image = QImage(view.size() * 2, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(2)
        view.render(image)
        view.close()
        view.deleteLater()
        return image

    def copy_picture(self) -> None:
        if self.plot:
            QGuiApplication.clipboard().setImage(self.picture())

    def save_picture(self) -> None:
        if self.plot:
            exports.save_picture(self, self.picture(), self.plot.title)

    def sizeHint(self) -> QSize:
        return QSize(380, 240)

    def minimumSizeHint(self) -> QSize:
        return QSize(200, 130)
