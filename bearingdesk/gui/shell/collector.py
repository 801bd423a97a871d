"""Collects garbage from the event loop only.

Left to itself, Python collects wherever it happens to be: in a worker thread, or in the middle of painting. A closed
dialog or a plot item that is destroyed there crashes Qt.
"""

import gc

from PySide6.QtCore import QObject, QTimer

_INTERVAL_MS = 500


def _collect_what_is_due() -> None:
    due = [count > threshold for count, threshold in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(2 if due[2] else 1 if due[1] else 0)


def collect_from_event_loop(owner: QObject) -> None:
    gc.disable()
    timer = QTimer(owner, interval=_INTERVAL_MS)
    timer.timeout.connect(_collect_what_is_due)
    timer.start()
