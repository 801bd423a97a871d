"""The packages are built outside the tests, so a moved module would otherwise break their scripts unnoticed."""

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
