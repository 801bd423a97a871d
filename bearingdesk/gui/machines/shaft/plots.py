"""An elastic shaft's plots: its lines, under the drawing and on its x axis, and life against preload."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from bearingdesk.core.machines.elastic_shaft import ElasticShaft
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.shaft.canvas import ShaftCanvas
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.plot_view import PlotView
from bearingdesk.gui.widgets.tabs import follow
from bearingdesk.project.jobs import unchosen

_LINES = {"deflection": "Deflection", "moment": "Moment", "slope": "Slope", "stress": "Stress"}
_ROOM_FOR_ONE_PX = 165
_ROOM_FOR_CAPTION_PX = 220
_PATIENCE_S = 0.05


class _Plots(Pane):
    """Never shows a plot beside inputs that are not its own."""

    nothing = ""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.views: list[PlotView] = []
        self.maker = Latest(self)
        self._asked: tuple[object, ...] = ()
        self._plots: Sequence[Plot] = ()
        self.message = plain_label(muted=True, wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(2)
        self._layout.addWidget(self.message, 1)

    def minimumSizeHint(self) -> QSize:
        return QSize(200, 110)

    def make(self, ids: tuple[str, ...], state: int | None = None) -> None:
        outcome = self.document.outcome
        if outcome is None or not isinstance(shaft := outcome.calculation.machine, ElasticShaft):
            self.maker.cancel()
            self._asked = ()
            waiting = "It is plotted once all bearings are chosen, under Bearings."
            error = waiting if unchosen(self.document.calculation) else self.document.error
            self._show((), str(error or "Calculating…"))
        elif (asked := (shaft, outcome.fitted, ids, state)) != self._asked:
            self._asked = asked
            self.maker.run(
                partial(shaft.plots, outcome.fitted, state, only=ids),
                lambda plots: self._show(sorted(plots, key=lambda plot: ids.index(plot.id)), self.nothing),
                lambda error: self._show((), str(error)),
                _PATIENCE_S,
            )
            if self.maker.busy:
                self._show((), "Calculating…")
        else:
            self._show(self._plots, self.message.text())

    def align(self) -> None:
        """Fits the plots to their surroundings."""

    def _show(self, plots: Sequence[Plot], otherwise: str) -> None:
        self._plots = plots
        self.message.setText(otherwise)
        self.message.setVisible(not plots)
        while len(self.views) < len(plots):
            view = PlotView(self)
            view.setMinimumHeight(100)
            self._layout.insertWidget(len(self.views), view, 100)
            follow(self.views[-1] if self.views else self, [view])
            self.views.append(view)
        for index, view in enumerate(self.views):
            view.setVisible(index < len(plots))
        for view, plot in zip(self.views, plots, strict=False):
            view.show_plot(plot, self.document.units)
        self.align()


class PreloadPlot(_Plots):
    nothing = "There is no preload to set. It takes two bearings that stop the shaft in opposite ways, or a pair."

    def refresh(self) -> None:
        self.make(("preload",))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.align()

    def align(self) -> None:
        """The caption gives the best setting as a force. Without room for it, it is the title's tooltip."""
        if self._plots:
            self.message.setText(self._plots[0].note)
            self.message.setVisible(self.height() >= _ROOM_FOR_CAPTION_PX)


class LinePlots(_Plots):
    """The chosen line, and as many of the others as there is room for. `choices` is for the owner to place."""

    def __init__(self, document: Document, drawing: ShaftCanvas) -> None:
        super().__init__(document)
        self._drawing, self._count = drawing, 1
        self.choices, self.line, self.state = QWidget(), Choice(), Choice()
        row = QHBoxLayout(self.choices)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        for choice, name, help in (
            (self.line, "Line", "Which line is plotted first. More follow where there is room."),
            (self.state, "Operating state", "The operating state that the lines are for."),
        ):
            choice.setAccessibleName(name)
            choice.setToolTip(tooltip(help))
            choice.setMinimumContentsLength(7)
            choice.chosen.connect(self.outdate)
            row.addWidget(choice)
        self.line.show_value("deflection", _LINES)
        drawing.placed.connect(self.align)

    def refresh(self) -> None:
        states = getattr(self.document.calculation.machine, "states", ())
        names = {"": "Most bent"} | {str(n): state.name or f"state {n + 1}" for n, state in enumerate(states)}
        state = self.state.currentData() if self.state.currentData() in names else ""
        self.state.show_value(state, names)
        ids = [*_LINES, *_LINES][self.line.currentIndex() :][: self._count]
        self.make(tuple(ids), int(state) if state else None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if (count := min(max(self.height() // _ROOM_FOR_ONE_PX, 1), len(_LINES))) != self._count:
            self._count = count
            self.outdate()

    def align(self) -> None:
        if self.isVisible() and self._drawing.scene:
            shift = self.mapFromGlobal(self._drawing.mapToGlobal(QPoint())).x()
            for view in self.views:
                if view.canvas and view.plot and (span := view.plot.x.span):
                    view.canvas.pin_x_axis(*(self._drawing.view.pixel(x) + shift for x in span))
