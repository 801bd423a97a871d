"""The makers' bearings together with the user's own."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property

from bearingdesk.catalog import database
from bearingdesk.catalog.figures import own_bearing, with_figures
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import Spec

_DASHES = str.maketrans("‐–−×,", "---X.")
_MOST_NEAR = 5


def designation_key(designation: str) -> str:
    """What is left of a designation when case and spaces are ignored."""
    return "".join(unicodedata.normalize("NFKC", designation).translate(_DASHES).upper().split())


def bare_key(designation: str) -> str:
    """And when dashes are ignored too."""
    return designation_key(designation).replace("-", "")


class Catalog:
    """The makers' bearings and the user's own. Immutable."""

    def __init__(self, own: Iterable[Bearing] = ()) -> None:
        self._own = {designation_key(bearing.designation): bearing for bearing in own}
        self._sets: dict[str, BearingSet] = {}

    @property
    def own(self) -> list[Bearing]:
        return list(self._own.values())

    def with_own(self, rows: Iterable[Row]) -> "Catalog":
        """This catalogue and more own bearings, which replace any of the same name. Raises InputError on a bad row."""
        added = [own_bearing(row) for row in rows]
        return Catalog([*self.own, *added]) if added else self

    @staticmethod
    def table(name: str) -> Sequence[Row]:
        """The rows of resources/tables/<name>.csv."""
        return database.read_table(name)

    @staticmethod
    def columns(family: str) -> Mapping[str, Spec]:
        """The columns that a bearing of this family can have, as inputs."""
        return database.read_columns(family)

    def family(self, name: str) -> BearingSet:
        if name not in self._sets:
            own = [bearing for bearing in self._own.values() if bearing.family == name]
            self._sets[name] = (
                BearingSet([*database.read_family(name).bearings, *own]) if own else database.read_family(name)
            )
        return self._sets[name]

    def families(self) -> list[BearingSet]:
        """Those that have bearings."""
        return [family for name in FAMILIES if len(family := self.family(name))]

    @cached_property
    def bearings(self) -> list[Bearing]:
        """All of them, in the order of a ranking of `families()`."""
        return [bearing for family in self.families() for bearing in family.bearings]

    def lookup(self, designation: str) -> Bearing | None:
        key = designation_key(designation)
        if key in self._own:
            return self._own[key]
        return database.read_bearing(key) if key.isascii() else None

    @cached_property
    def own_spellings(self) -> Mapping[str, Bearing]:
        """The own bearings by their `bare_key`, and by that with the maker's name before or after it."""
        spellings: dict[str, list[Bearing]] = {}
        for bearing in self.own:
            name, maker = bare_key(bearing.designation), bare_key(bearing.get("maker") or "")
            number = name.removeprefix(maker).removesuffix(maker)
            for key in {name, maker + number, number + maker}:
                spellings.setdefault(key, []).append(bearing)
        return {key: bearings[0] for key, bearings in spellings.items() if len(bearings) == 1}

    @cached_property
    def designations(self) -> list[str]:
        """All of them, without reading their figures."""
        return [*database.read_designations(), *(bearing.designation for bearing in self.own)]

    def find(self, designation: str, figures: Mapping[str, float | str] | None = None) -> Bearing:
        """The bearing, with the user's `figures` in place of its own. Raises InputError, naming near matches."""
        bearing = self.lookup(designation)
        if not designation:
            raise InputError("No bearing is chosen yet.", field="designation")
        if bearing is None:
            near = self.near(designation)
            hint = f" Did you mean {', '.join(near)}?" if near else ""
            raise InputError(f"There is no bearing {quoted(designation)} in the catalogue.{hint}", field="designation")
        return with_figures(bearing, figures) if figures else bearing

    def near(self, designation: str) -> list[str]:
        from difflib import get_close_matches

        key = designation_key(designation)[:60]
        known = {designation_key(name): name for name in self.designations}
        longer = [other for other in known if key and other.startswith(key)]
        close = get_close_matches(key, known, _MOST_NEAR, 0.65)
        return [known[other] for other in dict.fromkeys(longer + close)][:_MOST_NEAR]


@cache
def shipped_catalog() -> Catalog:
    """The makers' bearings alone."""
    return Catalog()
