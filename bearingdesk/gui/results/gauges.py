"""The few figures that a designer looks at first, each with how much of its limit is used."""

import re
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from bearingdesk.core.basics.units import NOT_AVAILABLE, Units
from bearingdesk.core.engine.rating import Rating, life_keys
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.working.blocks import Check, Status, percent
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.sections_view import paint_bar

MOST_GAUGES = 3
_MARGIN, _SMALLEST_CAPTION = 9, 0.75
# The id of the check, the title, the results of which the first available is shown, and what the term means.
_HEADLINES = (
    ("life", "Life", ("modified_life_h", "modified_life_km", "modified_life_Mrev"), "The modified rating life."),
    ("static_safety", "Static safety", ("static_safety",), "Static load rating over the worst static load."),
    ("tilt", "Tilt", ("tilt_mrad",), "Angle between the rings under the worst moment, play included."),
)
_DEFLECTIONS = ("deflection", "shaft_deflection")
_DOUBTS: dict[str, tuple[str, ...]] = {"tilt": ("mounted_tilt",), "deflection": ("mounted_deflection",)}
_DOUBTS |= {"life": ("load_factor", "basic_life", "clearance_life", "swing_life", "life_factor")}
# A check may be named after its limit. Its tile is named after the figure that it shows.
_NAMES_A_LIMIT = re.compile("limiting|permissible|highest|lowest|continuous|minimum|least|largest", re.IGNORECASE)
_FIGURES = {"1/min": "Speed", "°C": "Temperature", "N": "Load", "N·m": "Moment"}
_BAR_HELP = "A full bar is at the limit."


class Reading(NamedTuple):
    title: str
    value: str
    limit: str = ""
    status: Status | None = None
    utilisation: float | None = None
    help: str = ""
    beside: str = ""  # a second figure, under the first


def _beside(rating: Rating, id: str, units: Units) -> str:
    """The basic life beside the modified one, and the soft end of the tilt."""
    results = rating.results
    basic = (key.removeprefix("modified_") for key in life_keys([rating]))
    if id == "life" and (key := next((key for key in basic if results[key]), None)):
        return f"L10{'h' * (key == 'life_h')} {units.text(results[key], RESULTS[key].unit)}"
    if id == "tilt" and results["mounted_tilt_mrad"] not in (None, results["tilt_mrad"]):
        return f"mounted up to {units.number(results['mounted_tilt_mrad'], 'mrad', 2)}"
    if id == "deflection" and results["mounted_movement_at_arm_um"] not in (None, results["movement_at_arm_um"]):
        return f"mounted up to {units.number(results['mounted_movement_at_arm_um'], 'µm', 3)}"
    return ""


def _of_check(check: Check, units: Units, help: str = "") -> Reading:
    value, limit = check.figures(units)
    title, beside, help = check.title, "", f"{help} {check.message(units)} {_BAR_HELP}"
    if _NAMES_A_LIMIT.search(title) and check.unit in _FIGURES:
        title, beside = _FIGURES[check.unit], title + " (estimate)" * check.estimate
    elif check.estimate:
        title += " (estimate)"
    return Reading(title, value, limit, check.status, check.utilisation, help, beside)


def readings(rating: Rating, units: Units) -> list[Reading]:
    """Life, static safety and tilt. Where there is no such figure, the most pressing other check has its place."""
    measured = [check for check in rating.checks if check.value is not None and check.utilisation is not None]
    told = {*_DEFLECTIONS, *(line[0] for line in _HEADLINES), *_DOUBTS["life"]}
    found, others = [], [check for check in measured if check.id not in told]
    for id, title, keys, help in _HEADLINES:
        key = next((key for key in keys if rating.results[key] is not None), None)
        if id == "tilt" and not any(check.id == id for check in measured):
            id = next((check.id for check in measured if check.id in _DEFLECTIONS), id)
        if checks := [check for check in measured if check.id == id]:
            reading = _of_check(max(checks, key=lambda check: check.utilisation or 0), units, help)
            # The tile warns for its figure also where only a harsher assumption misses the limit.
            doubts = [check for check in measured if check.id in _DOUBTS.get(id, ()) and check.status == "warn"]
            if doubts and reading.status == "pass":
                reading = reading._replace(status="warn", help=f"{reading.help} {doubts[0].message(units)}")
            if soft := next((check for check in measured if check.id == f"mounted_{id}"), None):
                reading = reading._replace(utilisation=soft.utilisation)
            if id == "deflection":
                reading = reading._replace(title="Deflection (estimate)")
            found.append(reading._replace(beside=_beside(rating, id, units)))
        elif key and not (id == "tilt" and any(check.status != "pass" for check in others)):
            estimate = key in rating.estimates
            value = units.text(rating.results[key], RESULTS[key].unit, 3 if estimate else 4)
            found.append(
                Reading(
                    title + " (estimate)" * estimate, value, "not checked", help=help, beside=_beside(rating, id, units)
                )
            )
        elif id == "life":
            found.append(Reading(title, NOT_AVAILABLE, help="The notes under the results say why."))
    others.sort(key=lambda check: (check.status != "fail", check.status != "warn", -(check.utilisation or 0)))
    return [*found, *(_of_check(check, units) for check in others)][:MOST_GAUGES]


class Gauge(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.reading: Reading | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_reading(self, reading: Reading | None) -> None:
        if reading != self.reading:
            self.reading = reading
            self.setToolTip(tooltip(reading.help.strip()) if reading else "")
            self.setAccessibleName(" ".join((*reading[:3], reading.beside)).strip() if reading else "")
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(150, round(4.4 * self.fontMetrics().height()) + 20)

    @property
    def room(self) -> int:
        return self.width() - 2 * _MARGIN

    def captions(self) -> list[tuple[str, float]]:
        """The texts round the figure, each with the line on which it stands."""
        assert self.reading
        title = self.reading.title
        if not self._title_wraps:
            return [(title, 0), (self.reading.beside, 2.35)]
        halves = ((title[:at], title[at + 1 :]) for at, letter in enumerate(title) if letter == " ")
        first, second = min(halves, key=lambda pair: max(map(self.fontMetrics().horizontalAdvance, pair)))
        return [(first, 0), (second, 0.95)]

    def caption_font(self, text: str) -> QFont:
        """Smaller, where that lets the whole text show."""
        font = self.font()
        smallest = _SMALLEST_CAPTION * font.pointSizeF()
        while QFontMetrics(font).horizontalAdvance(text) >= self.room and font.pointSizeF() > smallest:
            font.setPointSizeF(font.pointSizeF() - 0.25)
        return font

    @property
    def _title_wraps(self) -> bool:
        """It can take the line of the second figure, if there is none."""
        reading = self.reading
        free = reading is not None and not reading.beside and " " in reading.title
        return bool(free and reading and self.fontMetrics().horizontalAdvance(reading.title) >= self.room)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (reading := self.reading):
            return
        colours, line = theme.colours(), self.fontMetrics().height()
        inner = QRectF(self.rect()).adjusted(_MARGIN, 5, -_MARGIN, -5)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.line))
            painter.setBrush(QColor(colours.base))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            painter.setPen(QColor(colours.muted))
            for text, row in self.captions():
                painter.setFont(self.caption_font(text))
                text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, self.room)
                painter.drawText(inner.adjusted(0, row * line, 0, 0), Qt.AlignmentFlag.AlignTop, text)
            painter.setFont(self.caption_font(reading.limit))
            painter.drawText(inner, Qt.AlignmentFlag.AlignBottom, reading.limit)
            if reading.status and reading.utilisation is not None:
                share = percent(reading.utilisation)
                if self.fontMetrics().horizontalAdvance(f"{reading.limit} {share}") < inner.width():
                    painter.drawText(inner, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight, share)
                bar = QRectF(inner.left(), inner.bottom() - line - 8, inner.width(), 5)
                paint_bar(painter, bar, reading.utilisation, reading.status)
            painter.setFont(self._fitting_font(reading.value, inner.width()))
            bad = reading.status if reading.status != "pass" else None
            painter.setPen(theme.status_colour(bad) if bad else QColor(colours.text))
            painter.drawText(
                QRectF(inner.x(), inner.y() + (1.9 if self._title_wraps else 1) * line, inner.width(), 1.5 * line),
                Qt.AlignmentFlag.AlignVCenter,
                reading.value,
            )

    def _fitting_font(self, text: str, width: float) -> QFont:
        font = self.font()
        font.setBold(True)
        room = width / (QFontMetrics(font).horizontalAdvance(text) + 4)
        font.setPointSizeF(font.pointSizeF() * max(min(1.35, room), 0.5))
        return font
