import gc
import os
import sys

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":
    # Offscreen Qt finds no fonts there by itself.
    os.environ.setdefault("QT_QPA_FONTDIR", os.environ["WINDIR"] + r"\Fonts")


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    """No test touches the real settings or own bearings."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("BEARINGDESK_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def qapp(qapp):
    """What fits where is tested in one font, whichever others this machine has."""
    from PySide6.QtGui import QFont, QFontDatabase

    if "DejaVu Sans" in QFontDatabase.families():
        qapp.setFont(QFont("DejaVu Sans", qapp.font().pointSize()))
    return qapp


@pytest.fixture(scope="session")
def catalog():
    from bearingdesk.catalog import shipped_catalog

    return shipped_catalog()


@pytest.fixture(scope="session")
def rated(catalog):
    """rated("6205", fr=1000, speed=1500) is a Rating; the options are the command line's."""
    from bearingdesk.api.options import calculation_from
    from bearingdesk.project.evaluate import evaluate

    return lambda designation, **options: evaluate(calculation_from(designation, options, catalog), catalog).ratings[0]


@pytest.fixture(scope="session")
def status(rated):
    """status("speed", "6205", ...) is the worst status of the checks with that id; None if there is none."""
    from bearingdesk.core.working.blocks import worst

    def of(check_id, designation, **options):
        found = [check.status for check in rated(designation, **options).checks if check.id == check_id]
        return worst(found) if found else None

    return of


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_protocol(item):
    """As in the program, no widget is collected in a worker thread or while Qt paints it."""
    if "qapp" not in item.fixturenames:
        return (yield)
    gc.disable()
    try:
        return (yield)
    finally:
        gc.collect(1)
        gc.enable()
