import threading
import weakref

from PySide6.QtCore import QObject

from bearingdesk.gui.shell.collector import collect_from_event_loop


def test_garbage_made_in_a_worker_is_collected_on_the_gui_thread(qtbot):
    class Cycle:
        def __init__(self):
            self.me = self

    owner, threads = QObject(), []
    collect_from_event_loop(owner)

    def litter():
        weakref.finalize(Cycle(), lambda: threads.append(threading.current_thread()))
        for _ in range(20_000):
            Cycle()

    worker = threading.Thread(target=litter)
    worker.start()
    worker.join()
    qtbot.waitUntil(lambda: bool(threads))
    assert threads == [threading.main_thread()]
