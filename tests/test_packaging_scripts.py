"""The packages are built outside the tests, so a moved module would otherwise break their scripts unnoticed."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PACKAGING = Path(__file__).resolve().parent.parent / "packaging"


@pytest.mark.skipif(sys.platform != "linux", reason="both packages are built on Linux")
def test_the_build_and_smoke_scripts_load():
    scripts = sorted(path.stem for pattern in ("build_*.py", "smoke_[cl]*.py") for path in PACKAGING.glob(pattern))
    assert "build_linux" in scripts
    done = subprocess.run(
        [sys.executable, "-B", "-c", f"import {', '.join(scripts)}"], cwd=PACKAGING, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_build_writes_the_notices_and_stops_if_a_licence_has_no_text(tmp_path):
    licences = shutil.copytree(PACKAGING.parent / "resources" / "licences", tmp_path / "licences")
    script = (
        "import notices, pathlib, sys; folder = pathlib.Path(sys.argv[1]); "
        "notices.compiled_in.LICENCES = folder / 'licences'; notices.write(folder)"
    )
    command = [sys.executable, "-B", "-c", script, tmp_path]
    assert subprocess.run(command, cwd=PACKAGING, capture_output=True).stderr == b""
    written = (tmp_path / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    for words in ("GNU LESSER", "Independent JPEG Group", "\ntypst-pdf\n", "\ncalamine\n", "Distribution Exception"):
        assert words in written
    (licences / "terms" / "MPL-2.0.txt").unlink()
    done = subprocess.run(command, cwd=PACKAGING, capture_output=True)
    assert done.returncode == 1
    assert b"Inside Typst: The text of MPL-2.0 is missing." in done.stderr
