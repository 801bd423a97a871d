import pytest

from bearingdesk.importing.loads import read_loads


@pytest.fixture
def read(tmp_path):
    """read(text or bytes, **options) gives what a file of it is read as."""

    def read_file(content, **options):
        path = tmp_path / "loads.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_loads(path, **options)

    return read_file
