"""Shows a Plot. pyqtgraph is imported when the first one is shown."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QGuiApplication, QHelpEvent, QImage, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QVBoxLayout, QWidget

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.buttons import local_action, tool_button
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.plot_host import PlotHost

if TYPE_CHECKING:
    from bearingdesk.gui.widgets.plot_canvas import PlotCanvas

_BUTTON = 22


def _same(one: Plot, other: Plot) -> bool:
    def plain(plot: Plot) -> object:
        return [(curve.label, curve.style, curve.x.tobytes(), curve.y.tobytes()) for curve in plot.curves]

    return one._replace(curves=()) == other._replace(curves=()) and plain(one) == plain(other)


class PlotView(PlotHost):
    """The plot's note stands under it if `captioned`, and is otherwise the tooltip of its title."""

    def __init__(self, parent: QWidget | None = None, captioned: bool = False) -> None:
        super().__init__(parent)
        self.plot: Plot | None = None
        self.canvas: PlotCanvas | None = None
        self._units = SI
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._buttons: list[QWidget] = []
        self._caption = plain_label(muted=True, wrap=True)
        self._caption.setContentsMargins(8, 4, 8, 6)
        self._layout.addWidget(self._caption)
        self._caption.hide()
        self._captioned = captioned
        self.add_command("Copy picture", "copy", "Ctrl+C", self.copy_picture)
        self.add_command("Save picture…", "save", "", self.save_picture)

    def add_command(self, text: str, icon: str, keys: str, command: Callable[[], object]) -> None:
        """In the context menu, and as a button in the corner."""
        button = tool_button(local_action(self, text, icon, keys, command))
        button.setParent(self)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setFixedSize(_BUTTON, _BUTTON)
        self._buttons.append(button)

    def show_plot(self, plot: Plot, units: Units) -> None:
        if self.canvas is None:
            from bearingdesk.gui.widgets.plot_canvas import PlotCanvas

            self.canvas = PlotCanvas(self)
            self._layout.insertWidget(0, self.canvas, 1)
            self.canvas.lower()
        if self.plot and units == self._units and _same(plot, self.plot):
            return
        self.plot, self._units = plot, units
        self.setAccessibleName(plot.title)
        self.setAccessibleDescription(plot.note)
        if self._captioned:
            self._caption.setText(plot.note)
            self._caption.setVisible(bool(plot.note))
        self.canvas.show_plot(plot, units)

    def picture(self) -> QImage:
        """The same size whatever room the plot has in the window."""
        view = PlotView(captioned=True)
        for button in view._buttons:
            button.hide()
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(720, 450)
        view.pixel_ratio = 2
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

    def event(self, event: QEvent) -> bool:
        # Only over the title: elsewhere the read-out is.
        if isinstance(event, QHelpEvent) and self.plot and event.y() < _BUTTON:
            QToolTip.showText(event.globalPos(), tooltip(self.plot.note), self)
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for count, button in enumerate(reversed(self._buttons), 1):
            button.move(self.width() - count * _BUTTON - 4, 2)

    def sizeHint(self) -> QSize:
        return QSize(380, 240)

    def minimumSizeHint(self) -> QSize:
        return QSize(200, 130)
