"""The notices of what others wrote that is compiled into Qt, Typst and calamine."""

import json
import re
import tomllib
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from bearingdesk import paths

LICENCES = paths.RESOURCES / "licences"
_UNKNOWN = "not available"
_HOW_TO_READ = (
    "Where a licence has a blank for the copyright holder, it stands for the\n"
    "holders or authors named with each part. A part's source, with whatever is\n"
    "not available here, is at its address."
)


class Part(NamedTuple):
    name: str
    version: str = ""
    licence: str = ""  # an SPDX expression
    holders: tuple[str, ...] = ()  # or the authors
    home: str = ""

    def entry(self) -> str:
        lines = [
            f"Version: {self.version or _UNKNOWN}",
            f"Licence: {self.licence or _UNKNOWN}",
            "By: " + "\n      ".join(self.holders or [_UNKNOWN]),
            self.home or f"Address: {_UNKNOWN}",
        ]
        return "\n  ".join([self.name, *lines])


def _crate(component: dict[str, Any]) -> Part:
    """From a component of a CycloneDX bill of materials."""
    licences = [
        " ".join((each.get("expression") or each["license"].get("id") or each["license"]["name"]).split())
        for each in component.get("licenses", ())
    ]
    links = {link["type"]: link["url"] for link in component.get("externalReferences", ())}
    authors = [author["name"] for author in component.get("authors", ())] or [component.get("author")]
    return Part(
        component["name"],
        component.get("version", ""),
        " AND ".join(f"({each})" if len(licences) > 1 else each for each in licences),
        tuple(filter(None, authors)),
        links.get("vcs") or links.get("website") or links.get("documentation", ""),
    )


def _terms(licence: str) -> Path:
    return LICENCES / "terms" / f"{re.sub('-(only|or-later)$', '', licence)}.txt"


class Library:
    """A table of compiled-in.toml, with the crates of the wheel that is installed."""

    def __init__(self, wheel: metadata.Distribution, table: dict[str, Any]) -> None:
        self.title = f"Inside {table['title']}"
        self._version, self._table = wheel.version, table
        bills = [file for file in wheel.files or () if table.get("crates") and file.match("sboms/*.json")]
        listed = [each for bill in bills for each in json.loads(bill.read_text("utf-8")).get("components", ())]
        # The excluded ones only served to build the wheel.
        self._crates = [_crate(each) for each in listed if each.get("scope") != "excluded"]
        self.parts = [Part(**part | {"holders": tuple(part.get("holders", ()))}) for part in table["parts"]]
        self.parts += self._crates

    def _licences(self) -> list[str]:
        words = {word for part in self.parts for word in re.findall(r"[\w.+-]+", part.licence)}
        return sorted(words - {"AND", "OR", "WITH"}, key=str.casefold)

    def gaps(self) -> list[str]:
        """What the notice lacks. No package is built with any; from the source, a newer wheel may bring some."""
        gaps = [f"The text of {name} is missing." for name in self._licences() if not _terms(name).is_file()]
        gaps += [f"The licence of {crate.name} is not stated." for crate in self._crates if not crate.licence]
        if self._table.get("crates") and not self._crates:
            gaps.append("The library came without a list of its Rust crates.")
        checked = self._table.get("checked")
        if checked and not f"{self._version}.".startswith(f"{checked}."):
            gaps.append(f"The list was made for version {checked}, and this is {self._version}.")
        return gaps

    def notice(self) -> str:
        heading = f"{self.title} {self._version}: the code and data of others"
        texts = {path.stem: path for path in map(_terms, self._licences()) if path.is_file()}
        blocks = [heading, *self.gaps(), self._table.get("note", ""), _HOW_TO_READ, *map(Part.entry, self.parts)]
        blocks += [f"{f' {name} ':-^78}\n\n{path.read_text(encoding='utf-8')}" for name, path in texts.items()]
        return "\n\n".join(filter(None, blocks))


def libraries() -> list[Library]:
    tables = tomllib.loads((LICENCES / "compiled-in.toml").read_text(encoding="utf-8"))
    return [Library(metadata.distribution(name), table) for name, table in tables.items()]


def gaps() -> list[str]:
    """What the notices of all the libraries lack."""
    return [f"{library.title}: {gap}" for library in libraries() for gap in library.gaps()]
