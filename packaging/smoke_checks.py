"""What the smoke test asks of an installed program, on any system."""

import json
import math
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tools import VERSION, run

PROJECT_NAME = "회전 테이블 예제"
_SCREENSHOT = """
import sys
from PySide6.QtGui import QGuiApplication
application = QGuiApplication([])
sys.exit(not application.primaryScreen().grabWindow(0).save(sys.argv[1]))
"""


def expect(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


def eventually(probe: Callable[[], Any], seconds: int = 120) -> Any:
    """The probe's first true answer, or its last."""
    deadline = time.monotonic() + seconds
    while not (answer := probe()) and time.monotonic() < deadline:
        time.sleep(0.25)
    return answer


def screenshot(python: str | Path, path: Path) -> None:
    time.sleep(6)  # the plots and the ranking come after the window
    run(python, "-c", _SCREENSHOT, path)


def expect_no_logged_error() -> None:
    log = Path(os.environ["BEARINGDESK_HOME"], "errors.log")
    if log.exists():
        print(log.read_text(encoding="utf-8"))
    expect(not log.exists(), "it has logged no error")


def _examples(folder: Path) -> Path:
    return folder / "_internal" / "bearingdesk" / "data" / "resources" / "examples"


def users_project(folder: Path, scratch: Path) -> Path:
    """A copy of an installed example, with spaces and Korean in its folder and its name."""
    project = scratch / "설계 자료" / f"{PROJECT_NAME}.bdesk"
    project.parent.mkdir(exist_ok=True)
    return shutil.copyfile(_examples(folder) / "turntable.bdesk", project)


def use_commands(program: Path, project: Path, results: Path) -> None:
    """Enough commands to load every library that ships, since most are imported only on first use."""

    def command(*arguments: str | Path) -> str:
        done = subprocess.run(
            [program, *arguments], input="", capture_output=True, encoding="utf-8", cwd=project.parent, timeout=300
        )
        if done.returncode not in (0, 1) or "Traceback" in done.stderr or not done.stdout + done.stderr:
            sys.exit(f"FAILED with status {done.returncode}: {arguments}\n{done.stderr}")
        return done.stdout

    def answer(*arguments: str | Path) -> Any:
        return json.loads(command(*arguments, "--json"))

    expect(VERSION in command("--version"), f"it is version {VERSION}")
    expect(" load." in command("--check-installation"), "all its parts load")
    notices = (program.resolve().parent / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    expect(all(f"\n{part}\n" in notices for part in ("HarfBuzz", "krilla", "calamine")), "it has the licence notices")
    expect(answer("check", project)[0]["results"]["life_h"] > 0, "it rates the project with the Korean name")
    pdf = project.with_suffix(".pdf")
    command("report", project, "-o", pdf)
    expect(pdf.read_bytes().startswith(b"%PDF-") and pdf.stat().st_size > 20_000, "it writes the report as PDF")
    shutil.move(pdf, results / "report.pdf")

    rating = answer("show", "6205")["dynamic_rating_N"]
    life = answer("calc", "6205", "--fr", f"{rating / 10}")["results"]["life_Mrev"]
    expect(math.isclose(life, 1000, rel_tol=1e-3), "a ball bearing at a tenth of C lasts 1,000 million revolutions")
    examples = sorted(_examples(program.resolve().parent).glob("*.bdesk"))
    expect(all(answer("check", example) for example in examples), f"it rates all {len(examples)} examples")
    expect(len(answer("select", "--fr", "5kN", "--speed", "500", "--life", "10000")) == 20, "it ranks the catalogue")
    expect("RB25025" in command("mounting", "RB25025", "--fr", "2kN", "--speed", "10"), "it gives the mounting")

    command("drawing", "6205", "-o", "도면.dxf")
    expect(b"ENTITIES" in (project.parent / "도면.dxf").read_bytes(), "it writes a DXF drawing")
    command("list", "--family", "flat_roller", "--export", "목록.xlsx")
    expect((project.parent / "목록.xlsx").read_bytes().startswith(b"PK"), "it writes a workbook")
    (project.parent / "하중.csv").write_bytes(f"name,Fr\n절삭,{rating / 10}\n".encode("cp949"))
    from_file = answer("calc", "6205", "--loads", "하중.csv", "--encoding", "cp949")["results"]["life_Mrev"]
    expect(math.isclose(from_file, life), "it reads loads in a Korean code page")
