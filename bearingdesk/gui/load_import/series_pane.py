"""A measured run: its signals over time, and the damage that it does to the chosen bearing."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from bearingdesk.core.machines.measured_run.working import DAMAGE_PLOT
from bearingdesk.core.working.blocks import Note, Section, found, without
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.gui.widgets.plot_view import PlotView
from bearingdesk.gui.widgets.sections_view import SectionsView
from bearingdesk.gui.widgets.tabs import TabBar


class SeriesPane(Pane):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.tabs = TabBar("Views of the measured run")
        self.tabs.currentChanged.connect(self._show_tab)
        self.plot, self.figures, self.summary = PlotView(), SectionsView(), plain_label(wrap=True)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._plots: list[Plot] = []
        self._sections: list[Section] = []
        self._stack = QStackedWidget()
        self._stack.addWidget(self.plot)
        self._stack.addWidget(self.figures)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.summary)
        layout.addWidget(self._stack, 1)
        layout.addWidget(self.tabs)

    def sizeHint(self) -> QSize:
        return QSize(620, 320)

    def refresh(self) -> None:
        document, series = self.document, self.document.calculation.series
        if series is None or document.calculation.machine:
            return
        sections = document.outcome.load_working if document.outcome else series.working(None)
        self._plots, self._sections = found(Plot, sections), without(Plot, sections)
        lacking = (note.text for note in found(Note, sections) if note.kind == "unavailable")
        damage = next((plot.note for plot in self._plots if plot.id == DAMAGE_PLOT), next(lacking, "Calculating…"))
        run = f"{series.source or 'Measured run'}: {len(series):,} rows, {document.units.text(series.duration_s, 's')}."
        self.summary.setText(f"{run} {document.error or damage}")
        titles = [plot.title.removesuffix(" over the run") for plot in self._plots]
        notes = f" and notes ({len(series.notes)})" * bool(series.notes)
        # While a rating is under way there is no damage plot; its tab stays, so that the view does not jump.
        if document.outcome or document.error or not self.tabs.count():
            self._set_tabs([*titles, f"Figures{notes}"])
            self._show_tab()

    def _set_tabs(self, titles: list[str]) -> None:
        if titles == [self.tabs.tabText(index) for index in range(self.tabs.count())]:
            return
        current = self.tabs.tabText(self.tabs.currentIndex())
        self.tabs.blockSignals(True)
        while self.tabs.count():
            self.tabs.removeTab(0)
        for title in titles:
            self.tabs.addTab(title)
        self.tabs.setCurrentIndex(titles.index(current) if current in titles else 0)
        self.tabs.blockSignals(False)

    def _show_tab(self) -> None:
        if (index := self.tabs.currentIndex()) < len(self._plots):
            self.plot.show_plot(self._plots[index], self.document.units)
            self._stack.setCurrentWidget(self.plot)
        else:
            self._stack.setCurrentWidget(self.figures)
            self.figures.show_sections(self._sections, self.document.units)
