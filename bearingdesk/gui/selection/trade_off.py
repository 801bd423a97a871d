"""Life against mass or outer diameter, for the bearings that the browser lists."""

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.plot_view import PlotView
from bearingdesk.selection.trade_off import COSTS, TradeOff, trade_off

_TYPING_MS = 150


class TradeOffPane(QWidget):
    def __init__(self, document: Document, browser: Browser, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self._shortlist = document, browser.shortlist
        self._shown: TradeOff | None = None
        self.cost, self.view, self.caption = Choice(self), PlotView(self), plain_label(muted=True, wrap=True)
        self.cost.show_value(next(iter(COSTS)), COSTS)
        self.cost.setAccessibleName("Life against")
        self.cost.setToolTip(tooltip("What a longer life is paid for with."))
        self.cost.setMinimumWidth(160)
        top = QHBoxLayout()
        top.addWidget(plain_label("Life against"))
        top.addWidget(self.cost)
        top.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.view, 100)
        layout.addWidget(self.caption)
        layout.addStretch(1)
        self.view.point_name = self._name
        self.view.picked.connect(self._pick)
        self.cost.chosen.connect(self._refresh)
        self._shortlist.viewers.append(self)
        # Thousands of points would hold up each key of a search.
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._pause.timeout.connect(self._refresh)
        self._shortlist.rearranged.connect(self._pause.start)
        self._shortlist.changed.connect(self._refresh_if_rated)
        document.rated.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._shortlist.catch_up()
        self._refresh()

    def _refresh_if_rated(self) -> None:
        """Otherwise `rated` follows, and brings the required life."""
        if (self._document.outcome or self._document.error) and not self._pause.isActive():
            self._refresh()

    def _refresh(self) -> None:
        shortlist, document = self._shortlist, self._document
        if not self.isVisible():
            return
        if shortlist.table is None or shortlist.ranker.stale:
            self.caption.setText("Ranking…" + " The plot belongs to the inputs before." * (self._shown is not None))
            return
        rows, cost = np.flatnonzero(shortlist.listed), self.cost.currentData()
        self._shown = trade_off(shortlist.table, rows, cost, shortlist.life_key, document.rating)
        self.view.setVisible(self._shown is not None)
        if self._shown:
            self.view.show_plot(self._shown.plot, document.units)
            self.caption.setText(f"Click a point to choose its bearing. {self._shown.plot.note}")
        else:
            nothing = f"None of the bearings that the browser lists has a life and a {COSTS[cost].lower()} to plot."
            self.caption.setText(shortlist.ranker.refusal or nothing)

    def _name(self, curve: int, point: int) -> str:
        assert self._shown
        return self._shown.label(curve, point)

    def _pick(self, curve: int, point: int) -> None:
        assert self._shown
        designation = self._shown.bearing(curve, point).designation
        if self._document.catalog.lookup(designation):
            self._document.choose_bearing(designation)
