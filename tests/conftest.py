import os

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    """No test touches the real settings or own bearings."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("BEARINGDESK_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def catalog():
    from bearingdesk.catalog import shipped_catalog

    return shipped_catalog()
