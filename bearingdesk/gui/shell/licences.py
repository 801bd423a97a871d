"""The terms of every part of the program, for the About box and for the notices file in a package."""

import csv
from typing import NamedTuple

from bearingdesk.gui.shell.compiled_in import LICENCES, libraries


class Component(NamedTuple):
    """A row of resources/licences/components.csv."""

    name: str
    distributions: str  # its names as Python packages, separated by spaces
    licence: str
    source: str
    texts: str  # files beside the list, separated by spaces

    def notice(self) -> str:
        heading = [self.name, f"Licence: {self.licence}", *([f"Source: {self.source}"] if self.source else [])]
        texts = [(LICENCES / name).read_text(encoding="utf-8") for name in self.texts.split()]
        return "\n\n".join(["\n".join(heading), *texts])


def components() -> list[Component]:
    with (LICENCES / "components.csv").open(encoding="utf-8", newline="") as file:
        return [Component(**row) for row in csv.DictReader(file)]


def notices() -> dict[str, str]:
    """By title."""
    return {each.name: each.notice() for each in components()} | {each.title: each.notice() for each in libraries()}
