"""The head of the results: which bearing, whether it passes, and its main figures."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.needs import needs_text
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import Status
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.results.designation_field import DesignationField
from bearingdesk.gui.results.gauges import MOST_GAUGES, Gauge, readings
from bearingdesk.gui.results.remedies import RemedyBar
from bearingdesk.gui.widgets.labels import Complaint, plain_label, tooltip
from bearingdesk.gui.widgets.tabs import TabBar
from bearingdesk.project.jobs import unchosen
from bearingdesk.project.summary import reason

_CHOOSE = "Such as 6205-2RS. Or enter the loads, and click a bearing in the ranking."
_CHOOSE_OTHER = "Now choose “{}” (Ctrl+B): the loads on each bearing depend on all of them."


class _Badge(QWidget):
    """The verdict as a word, an icon and a colour."""

    def __init__(self) -> None:
        super().__init__()
        self.status: Status | None = None
        self.words = ""
        font = self.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 1.1)
        self.setFont(font)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)

    def show_verdict(self, status: Status | None, words: str) -> None:
        if (status, words) != (self.status, self.words):
            self.status, self.words = status, words
            self.setAccessibleName(f"Verdict: {words}")
            self.updateGeometry()
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance(self.words) + 46, self.fontMetrics().height() + 12)

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = theme.status_colour(self.status) if self.status else QColor(theme.colours().muted)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 32))
            painter.drawRoundedRect(QRectF(self.rect()), 5, 5)
            theme.status_icon(self.status).paint(painter, QRect(9, (self.height() - 18) // 2, 18, 18))
            painter.setPen(colour)
            painter.drawText(self.rect().adjusted(34, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self.words)


class _Waiting(QWidget):
    """Stands in the place of the gauges while a long rating runs."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        bar = QProgressBar(maximum=0, textVisible=False)
        bar.setAccessibleName("Calculating")
        self.cancel = QPushButton("Cancel")
        self.cancel.setToolTip(tooltip("Takes back your last edit, and shows the results before it."))
        self.cancel.clicked.connect(document.cancel_edit)
        layout = QHBoxLayout(self)
        layout.addWidget(bar, 1)
        layout.addWidget(self.cancel)


def _description(rating: Rating, units: Units) -> str:
    bearing = rating.bearing
    sizes = [bearing.get(column) for column in ("bore_mm", "outer_diameter_mm", "width_mm")]
    size = " × ".join(units.number(size, "mm", 5) for size in sizes) + f" {units.label('mm')}" if all(sizes) else ""
    flags = {
        "your own bearing": bearing.own,
        "with your figures": bearing.changed,
        "a figure is in doubt": bearing.doubts,
    }
    flags[needs_text(bearing, rating.opposed)] = True
    words = (bearing.get("maker"), FAMILIES[bearing.family].title, size, *(flag for flag, on in flags.items() if on))
    return " · ".join(filter(None, words))


class VerdictHeader(Pane):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.positions = TabBar("Bearing position", self)
        self.positions.currentChanged.connect(self._select_position)
        self.code = DesignationField(document, self)
        self.code.refusal_changed.connect(self._show_verdict)
        self.badge, self.complaint = _Badge(), Complaint(self)
        self.description = plain_label(muted=True, wrap=True)
        self.reason, self.remedies = plain_label(wrap=True), RemedyBar(document, self)
        self.gauges = [Gauge() for _ in range(MOST_GAUGES)]
        self.waiting: _Waiting | None = None  # made when first needed
        self._figures = QHBoxLayout()
        top, bottom = QHBoxLayout(), self._figures
        top.addWidget(self.code, 1)
        top.addWidget(self.badge)
        for gauge in self.gauges:
            bottom.addWidget(gauge, 1)
        for row in (top, bottom):
            row.setSpacing(6)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.positions)
        layout.addLayout(top)
        layout.addWidget(self.description)
        for widget in (self.complaint, self.reason, self.remedies):
            layout.addWidget(widget)
        layout.addLayout(bottom)

    def refresh(self) -> None:
        self._show_positions()
        self.code.show_chosen()
        self._show_verdict()

    def _show_verdict(self) -> None:
        # While the field holds something unknown, no other bearing's figures stand under it.
        document, unknown = self.document, bool(self.code.refusal)
        rating = None if unknown else document.rating
        wanting = unchosen(document.calculation) if not unknown and document.error else []
        self.complaint.say(self.code.refusal or str(document.error or "") * (not wanting))
        if unknown:
            self.remedies.hide()
        self._show_waiting(rating is None and document.error is None and not unknown)
        shown = readings(rating, document.units) if rating and rating.loaded else []
        for index, gauge in enumerate(self.gauges):
            gauge.show_reading(shown[index] if index < len(shown) else None)
        self.reason.setText(reason(rating, document.units) if rating else "")
        self.reason.setVisible(bool(rating))
        if rating:
            self.badge.show_verdict(rating.judgement.mark, rating.judgement.words)
            causes = dict.fromkeys(check.title for check in rating.checks if check.status == rating.verdict != "pass")
            self.badge.setToolTip(tooltip(", ".join(causes)))
            self.description.setText(_description(rating, document.units))
        elif wanting:
            self.badge.show_verdict(None, "not rated yet" if document.position.designation else "choose a bearing")
            self.badge.setToolTip("")
            self.description.setText(_CHOOSE_OTHER.format(wanting[0]) if document.position.designation else _CHOOSE)
        else:
            stopped = unknown or document.error is not None
            self.badge.show_verdict(None, "not calculated" if stopped else "calculating…")
            self.badge.setToolTip("")
            series = document.calculation.series
            self.description.setText("Rating every row of the run." if series is not None and not stopped else "")

    def _show_waiting(self, waiting: bool) -> None:
        if waiting and self.waiting is None:
            self.waiting = _Waiting(self.document)
            self.waiting.setMinimumHeight(self.gauges[0].sizeHint().height())
            self._figures.addWidget(self.waiting, 1)
        if self.waiting:
            self.waiting.setVisible(waiting)
            self.waiting.cancel.setVisible(self.document.can_cancel)
        for gauge in self.gauges:
            gauge.setVisible(not waiting and not self.code.refusal)

    def _show_positions(self) -> None:
        document, bar, calculation = self.document, self.positions, self.document.calculation
        names = calculation.position_names
        bar.setVisible(len(names) > 1)
        if len(names) > 1:
            bar.blockSignals(True)
            while bar.count() != len(names):
                bar.addTab("") if bar.count() < len(names) else bar.removeTab(0)
            for index, name in enumerate(name.removeprefix("Bearing ") for name in names):
                bar.setTabText(index, f"{name}: {calculation.positions[index].designation or 'to choose'}")
                bar.setTabIcon(
                    index,
                    theme.status_icon(document.outcome.ratings[index].judgement.mark if document.outcome else None),
                )
            bar.setCurrentIndex(document.position_index)
            bar.blockSignals(False)

    def _select_position(self, index: int) -> None:
        self.code.commit()
        self.document.select_position(index)
