"""The plots of the chosen bearing: all at once where there is room, else one at a time."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QVBoxLayout

from bearingdesk.core.working.plot import Plot
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.plot_view import PlotView
from bearingdesk.gui.widgets.tabs import follow
from bearingdesk.project.evaluate import Outcome, each_plot

_ROOM_FOR_ALL = QSize(600, 380)


class PlotsPane(Pane):
    def __init__(self, document: Document, single: bool = False) -> None:
        super().__init__(document)
        self.plots: list[Plot] = []  # as far as they have been needed
        self._unmade: Iterator[Plot] = iter(())
        self.views: list[PlotView] = []
        self.enlarged: PlotsPane | None = None
        self._single, self._all_shown, self._chosen_id = single, False, ""
        self._made_for: tuple[Outcome | None, int] = None, 0
        self.choice = Choice(self)
        self.choice.setAccessibleName("Plot")
        self.choice.setToolTip(tooltip("Which plot is shown. A large window shows them all."))
        self.choice.chosen.connect(self.show_plot)
        self.choice.hide()
        self.choice.installEventFilter(self)
        self._none = plain_label("There is nothing to plot for this bearing under these loads.", muted=True, wrap=True)
        self._none.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._grid = QGridLayout()
        self._grid.setSpacing(4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self._grid, 1)
        layout.addWidget(self._none, 100)

    def show_plot(self, id: str) -> None:
        self._chosen_id = id
        self._show_plots()

    def enlarge(self, slot: int = 0) -> None:
        """Opens a plot in a window of its own, which follows the edits."""
        if self.enlarged is None:
            dialog = QDialog(self)
            dialog.setWindowTitle("Plots")
            dialog.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
            dialog.resize(self.window().size() * 0.75)
            self.enlarged = PlotsPane(self.document, single=True)
            QVBoxLayout(dialog).addWidget(self.enlarged)
        window = self.enlarged.window()
        window.show()
        window.raise_()
        window.activateWindow()
        if self.plots:
            self.enlarged.show_plot(self.plots[slot if self._all_shown else self.choice.currentIndex()].id)

    def refresh(self) -> None:
        outcome, position = self.document.outcome, self.document.position_index
        if outcome is not self._made_for[0] or position != self._made_for[1]:
            self.plots, self._unmade = [], iter(())  # none of the old ones stays if making the new ones fails
            if outcome:
                self._unmade = each_plot(outcome, position)
            self._made_for = outcome, position
        self._show_plots()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The list of plots is filled as the user turns to it."""
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.MouseButtonPress):
            self._make(every=True)
            self._show_plots()
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.plots and self._all_fit() != self._all_shown:
            self._show_plots()

    def sizeHint(self) -> QSize:
        return QSize(500, 280)

    def minimumSizeHint(self) -> QSize:
        return QSize(260, 170)

    def _all_fit(self) -> bool:
        roomy = self.width() >= _ROOM_FOR_ALL.width() and self.height() >= _ROOM_FOR_ALL.height()
        return roomy and not self._single

    def _make(self, every: bool) -> None:
        """Up to the chosen one, unless `every` one is wanted."""
        while every or not any(plot.id == self._chosen_id or not self._chosen_id for plot in self.plots):
            if (plot := next(self._unmade, None)) is None:
                break
            self.plots.append(plot)

    def _show_plots(self) -> None:
        self._all_shown = self._all_fit()
        self._make(every=self._all_shown or self.choice.hasFocus())
        current = next((index for index, plot in enumerate(self.plots) if plot.id == self._chosen_id), 0)
        self._none.setVisible(bool(self.document.outcome) and not self.plots)
        shown = self.plots if self._all_shown else self.plots[current : current + 1]
        while len(self.views) < len(shown):
            self._add_view()
        if len(shown) != self._grid.count():
            while self._grid.count():
                self._grid.takeAt(0)
            # An odd one out is the first, the most telling, and gets the whole width.
            odd = len(shown) % 2
            for index, view in enumerate(self.views[: len(shown)]):
                cell = (0, 0, 1, 2) if odd and not index else (*divmod(index + odd, 2), 1, 1)
                self._grid.addWidget(view, *((index, 0, 1, 2) if len(shown) == 2 else cell))
        for index, view in enumerate(self.views):
            view.setVisible(index < len(shown))
        for view, plot in zip(self.views, shown, strict=False):
            view.show_plot(plot, self.document.units)
        self._show_titles(current)

    def _show_titles(self, current: int) -> None:
        """One plot at a time has a list of them all in the place of its title."""
        self.choice.setVisible(bool(self.plots) and not self._all_shown)
        if self.plots and not self._all_shown:
            width = self.choice.fontMetrics().horizontalAdvance(self.plots[current].title)
            self.choice.setFixedWidth(round(1.15 * width) + 36)
            self.choice.show_value(self.plots[current].id, {plot.id: plot.title for plot in self.plots})
            self.choice.setGeometry(2, 2, self.choice.width(), self.choice.sizeHint().height())
            self.choice.raise_()

    def _add_view(self) -> None:
        view = PlotView(self, captioned=self._single)
        if not self._single:
            enlarge = partial(self.enlarge, len(self.views))
            view.add_command("Enlarge", "enlarge", "Return", lambda: enlarge())
            view.double_clicked.connect(enlarge)
        follow(self.views[-1] if self.views else self.choice, [view])
        self.views.append(view)
