"""What the build scripts share: where things are, running programs, and installing tools once."""

import hashlib
import os
import runpy
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DIST = ROOT / "dist"
ICONS = ROOT / "resources" / "icons"
# Outside the checkout, where a Wine prefix's link to / would trap every tool that walks the tree.
CACHE = Path(os.environ.get("BEARINGDESK_BUILD_CACHE") or Path.home() / ".cache" / "bearingdesk-build").resolve()
VERSION: str = runpy.run_path(str(ROOT / "bearingdesk" / "version.py"))["VERSION"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
FREEZING = [*PROJECT["dependencies"], "pyinstaller==6.22.3"]


def step(text: str) -> None:
    print(f"== {text}", flush=True)


def run(*command: str | Path, env: Mapping[str, str] | None = None, cwd: Path | None = None) -> None:
    """Stops the script if the command fails. Output goes through a pipe: under Wine, Python dies on anything else."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen([str(part) for part in command], env=env, cwd=cwd, **pipes) as process:
        process.stdin.close()
        while chunk := process.stdout.read1():
            sys.stdout.buffer.write(chunk)
            sys.stdout.flush()
    if process.returncode:
        sys.exit(f"Failed with status {process.returncode}: {' '.join(map(str, command))}")


def output(*command: str | Path) -> str:
    """What the command prints, whether or not it succeeds."""
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace").stdout


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def apt(*arguments: str | Path) -> None:
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    run(*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "--yes", *arguments)


def is_installed(package: str) -> bool:
    return "installed" in output("dpkg-query", "--show", "--showformat=${db:Status-Status} ", package).split()


def install_system_packages(packages: Sequence[str]) -> None:
    if not shutil.which("apt-get"):
        sys.exit("On Linux, the packages are built and tested on Debian or Ubuntu.")
    # Simulated, because a newer release may provide a package under another name.
    if " 0 newly" not in output("env", "LC_ALL=C", "apt-get", "--simulate", "--no-upgrade", "install", *packages):
        step(f"Installing {' '.join(packages)}")
        apt("update")
        apt("install", "--no-upgrade", "--no-install-recommends", *packages)


def build_python() -> Path:
    """This machine's Python with the program's libraries and PyInstaller, and nothing else that could slip in."""
    python: Path = runpy.run_path(str(ROOT / "run.py"))["environment"](CACHE / "venv", FREEZING)
    return python


def cached(name: str, recipe: object) -> tuple[Path, Path]:
    """A folder in the cache, and the file to touch once it is complete. It is emptied when the recipe changes."""
    folder = CACHE / name
    complete = folder / f"complete-{hashlib.sha256(repr(recipe).encode()).hexdigest()[:12]}"
    if not complete.exists():
        emptied(folder)
    return folder, complete


@contextmanager
def virtual_display() -> Iterator[str]:
    """An X server of our own, by its DISPLAY."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            if not number:
                sys.exit("Xvfb did not start.")
            yield f":{number}"
        finally:
            server.terminate()


def announce(package: Path, limit_mb: int | None = None) -> None:
    size = package.stat().st_size / 1e6
    step(f"Wrote {package} ({size:.1f} MB)")
    if limit_mb and size >= limit_mb:
        sys.exit(f"{package.name} is over its limit of {limit_mb} MB.")
