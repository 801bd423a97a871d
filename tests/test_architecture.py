"""What import-linter, which `run.py lint` runs, cannot hold."""

import sys

import grimp
import pytest

from bearingdesk.core.families import FAMILIES


def test_the_core_has_no_qt_no_database_and_no_files():
    graph = grimp.build_graph("bearingdesk", include_external_packages=True, cache_dir=None)
    core = graph.find_descendants("bearingdesk.core")
    imported = {name for module in core for name in graph.find_modules_directly_imported_by(module)}
    outside = {name.partition(".")[0] for name in imported} - {"bearingdesk"}
    assert outside - sys.stdlib_module_names == {"numpy"}
    assert not outside & {"sqlite3", "pathlib", "os", "io", "csv", "tempfile", "shutil"}


def test_no_family_imports_the_registry_that_loads_it():
    graph = grimp.build_graph("bearingdesk", cache_dir=None)
    importers = graph.find_modules_that_directly_import("bearingdesk.core.families")
    assert importers and not importers & graph.find_descendants("bearingdesk.core.families")


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_every_part_that_a_family_names_is_in_its_folder(family):
    folder, *paths = family.parts
    for module, name in (path.split(".") for path in paths if path):
        assert hasattr(__import__(f"bearingdesk.core.families.{folder}.{module}", fromlist=[name]), name)
