"""Keeps the copies of own bearings in a project in step with the user's list. A project's copy wins."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.project.document import OwnBearing, Position, Project


def in_use(project: Project) -> set[str]:
    """The keys of the designations that any calculation has chosen or compares."""
    positions = [position for calculation in project.calculations for position in calculation.positions]
    return {designation_key(name) for position in positions for name in (position.designation, *position.compared)}


def _key(copy: OwnBearing) -> str:
    return designation_key(str(dict(copy.figures).get("designation", "")))


def without_copies(project: Project, designations: Iterable[str]) -> Project:
    keys = set(map(designation_key, designations))
    return replace(project, own_bearings=tuple(copy for copy in project.own_bearings if _key(copy) not in keys))


def with_copies(project: Project, bearings: Iterable[Bearing]) -> Project:
    """With a copy of each of these that is in use, and none of the others."""
    used, copies = in_use(project), {_key(copy): copy for copy in project.own_bearings}
    for bearing in bearings:
        if (key := designation_key(bearing.designation)) in used:
            copies[key] = OwnBearing(tuple(bearing.figures.items()))
        else:
            copies.pop(key, None)
    return replace(project, own_bearings=tuple(copies.values()))


def with_changed(project: Project, changed: Mapping[str, Bearing]) -> Project:
    """With each of these bearings wherever the designation that it had stood."""
    new = {designation_key(old): bearing for old, bearing in changed.items()}

    def name(designation: str) -> str:
        bearing = new.get(designation_key(designation))
        return bearing.designation if bearing else designation

    def renamed(position: Position) -> Position:
        bearing = new.get(designation_key(position.designation))
        position = replace(position, compared=tuple(dict.fromkeys(map(name, position.compared))))
        if bearing is None:
            return position
        # An import may have moved the bearing to a family without some column.
        figures = tuple(pair for pair in position.figures if pair[0] in Catalog.columns(bearing.family))
        return replace(position, designation=bearing.designation, figures=figures)

    calculations = tuple(replace(c, positions=tuple(map(renamed, c.positions))) for c in project.calculations)
    gone = [old for old, bearing in changed.items() if designation_key(old) != designation_key(bearing.designation)]
    return with_copies(without_copies(replace(project, calculations=calculations), gone), changed.values())
