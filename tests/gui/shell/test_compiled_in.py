import json
from importlib import metadata

import pytest

from bearingdesk.gui.shell.compiled_in import LICENCES, Library, Part, libraries

CRATE = {
    "name": "gear",
    "version": "1.2.3",
    "author": "Ann Author",
    "licenses": [{"expression": "(MIT  OR  Apache-2.0 WITH LLVM-exception) AND GPL-2.0-only"}],
    "externalReferences": [{"type": "vcs", "url": "https://example.org/gear"}],
}


@pytest.fixture
def library(tmp_path):
    def make(crates, version="0.15.2"):
        folder = tmp_path / "tool.dist-info"
        (folder / "sboms").mkdir(parents=True)
        (folder / "METADATA").write_text(f"Name: tool\nVersion: {version}\n")
        (folder / "sboms" / "tool.json").write_text(json.dumps({"components": crates}))
        (folder / "RECORD").write_text("tool.dist-info/sboms/tool.json,,\n")
        table = {"title": "Tool", "checked": "0.15", "crates": True, "parts": []}
        return Library(metadata.Distribution.at(folder), table)

    return make


def test_a_crate_is_given_with_the_whole_text_of_each_of_its_licences(library):
    tool = library([CRATE, {"name": "build-helper", "scope": "excluded"}])
    licence = "(MIT OR Apache-2.0 WITH LLVM-exception) AND GPL-2.0-only"
    assert tool.parts == [Part("gear", "1.2.3", licence, ("Ann Author",), "https://example.org/gear")]
    assert tool.gaps() == []
    for name in ("MIT", "Apache-2.0", "LLVM-exception", "GPL-2.0"):
        assert (LICENCES / "terms" / f"{name}.txt").read_text(encoding="utf-8") in tool.notice()
    assert "Mozilla" not in tool.notice()


def test_what_is_not_known_is_said_to_be_so(library):
    tool = library([{"name": "gear", "licenses": [{"license": {"id": "MIT"}}]}])
    assert "gear\n  Version: not available\n  Licence: MIT\n  By: not available\n" in tool.notice()


@pytest.mark.parametrize(
    ("crates", "version", "gap"),
    [
        ([CRATE | {"licenses": [{"expression": "MIT AND Odd-1.0"}]}], "0.15", "The text of Odd-1.0 is missing."),
        ([CRATE | {"licenses": []}], "0.15.2", "The licence of gear is not stated."),
        ([], "0.15.2", "The library came without a list of its Rust crates."),
        ([CRATE], "0.150.0", "The list was made for version 0.15, and this is 0.150.0."),
    ],
)
def test_a_gap_is_found_and_told_in_the_notice(library, crates, version, gap):
    tool = library(crates, version)
    assert tool.gaps() == [gap]
    assert gap in tool.notice()


def test_the_installed_libraries_have_whole_notices():
    assert {each.title: each.gaps() for each in libraries()} == {
        "Inside Qt": [],
        "Inside Typst": [],
        "Inside python-calamine": [],
    }
