import ast
import sys
from pathlib import Path

import bearingdesk

PACKAGE = Path(bearingdesk.__file__).parent
LAYERS = {"version": 0, "core": 0, "paths": 1, "catalog": 1, "project": 2, "report": 3, "api": 4, "gui": 4, "cli": 5}


def imports():
    """The layer of each module, with everything that it imports, at any depth."""
    for path in PACKAGE.rglob("*.py"):
        layer = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if layer in LAYERS else ():
            if isinstance(node, ast.Import):
                yield from ((path, layer, name.name.split(".")) for name in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from ((path, layer, [*node.module.split("."), name.name]) for name in node.names)


def test_imports_run_one_way():
    inside = [(path, layer, name) for path, layer, name in imports() if name[0] == "bearingdesk"]
    assert len(inside) > 100
    assert [(path, name) for path, layer, name in inside if LAYERS[name[1]] > LAYERS[layer]] == []


def test_the_core_has_no_qt_no_database_and_no_files():
    outside = {name[0] for _, layer, name in imports() if layer == "core"} - {"bearingdesk"}
    assert outside - sys.stdlib_module_names == {"numpy"}
    assert not outside & {"sqlite3", "pathlib", "os", "io", "csv", "tempfile", "shutil"}


def test_only_the_window_imports_qt():
    assert {layer for _, layer, name in imports() if name[0] in ("PySide6", "pyqtgraph")} == {"gui"}
