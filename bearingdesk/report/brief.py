"""The pages that are signed: what the report says of a calculation without its appendices."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain

from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.engine.needs import needs_text
from bearingdesk.core.engine.rating import life_keys
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS
from bearingdesk.core.families import FAMILIES, section_drawing
from bearingdesk.core.machines.location import MACHINE_CHECKS
from bearingdesk.core.working.blocks import (
    Cell,
    Check,
    Column,
    Note,
    Quantity,
    Step,
    Table,
    found,
    percent,
    urgency,
)
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot
from bearingdesk.core.working.wording import for_paper
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.summary import reason, result_cell, verdict_words
from bearingdesk.report.blocks import Blocks, Json, facts, heading, paragraph
from bearingdesk.report.duty import cooled_by_oil, load_blocks, machine_blocks, own_conditions, shared_conditions
from bearingdesk.report.ordering import Ordering
from bearingdesk.report.place import Place, Row, named_values
from bearingdesk.selection.comparison import comparison_sections

_NOTE_ORDER = ("doubt", "estimate", "unavailable", "note")
_MAIN_FIGURES = ("bore_mm", "outer_diameter_mm", "width_mm", "mass_kg", "dynamic_rating_N", "static_rating_N")
# They stand with the duty or the machine, or are another life.
_TOLD_ELSEWHERE = (
    *("radial_load_N", "axial_load_N", "shaft_deflection_um", "critical_speed_rpm", "system_life_h"),
    *("required_life_h", "required_life_Mrev", "required_life_km", "required_static_safety", "reference_life_h"),
)
# They are left out of the results where a check has the same figure.
_OFTEN_CHECKED = (
    *("static_safety", "grease_life_h", "power_loss_W", "track_pressure_N_per_mm2", "misalignment_arcmin"),
    *("tilt_mrad", "mounted_tilt_mrad", "movement_at_arm_um", "mounted_movement_at_arm_um"),
)
# A word in the id of a check, and the plot that shows how near its limit is.
_PLOT_OF = {
    "tilt": "tilt",
    "shaft_deflection": "shaft_deflection",
    "deflection": "tilt",
    "static": "static_safety",
    "lubricant": "a_iso",
    "viscosity": "a_iso",
    "temperature": "temperature",
    "life": "life",
}
_SHORT_NOTES = 400
_ROWS_UNDER_A_FULL_SKETCH = 17
_SYSTEM_LIFE = "L_nmh"
_MARKEDLY = 1.5
# Of flat rollers: the ratings that their life and static safety follow from.
_LOADED_RATINGS = ("C_l", "C_0l")


def life_key(place: Place) -> str:
    """The one result in which its life is told; empty if it has none."""
    return next((key for key in life_keys([place.rating]) if place.rating.results[key] is not None), "")


def result_rows(outcome: Outcome, place: Place, left_out: Sequence[str] = ()) -> Iterator[Row]:
    """With the modified and the basic life in one unit only."""
    rating, life = place.rating, life_key(place)
    hidden = {form for key in LIFE_KEYS if key != life for form in (key, key.removeprefix("modified_"))}
    hidden |= {*left_out, "" if cooled_by_oil(outcome, place) else "cooling_oil_l_per_min"}
    for key, result in RESULTS.items():
        if not result.inside and key not in hidden and (cell := result_cell(rating, key)):
            label = result.label.removesuffix(", hours").removesuffix(", distance")
            yield label + " (estimate)" * (key in rating.estimates), cell


def _holding(place: Place) -> list[Check]:
    return [check for check in place.rating.checks if check.status == "pass"]


class Brief:
    def __init__(self, outcome: Outcome, places: Sequence[Place], plots: Sequence[list[Plot]], blocks: Blocks) -> None:
        self._outcome, self._places, self._plots, self._blocks = outcome, places, plots, blocks
        self._calculation, self._alone = outcome.calculation, len(places) == 1

    def content(self) -> Json:
        """`front` is the first page. The `rest` runs on from there, and each of the `pages` starts a new one."""
        rest, places = list(self._rest()), self._places
        pages = [{"blocks": list(self._details(place)), "plots": self._telling_plots(place)} for place in places]
        if self._alone:
            pages[0]["blocks"], rest = [*rest, *pages[0]["blocks"]], []
        return {"front": list(self._front()), "rest": rest, "pages": pages}

    def _front(self) -> Iterator[Json]:
        outcome, blocks, places = self._outcome, self._blocks, self._places
        machine = self._calculation.machine
        if machine and not self._alone:
            whole = {"status": outcome.judgement.mark, "words": outcome.judgement.words}
            yield {"kind": "verdict", "title": machine.title, "about": "as a whole", "reason": ""} | whole
        yield from map(self._verdict, places)
        unmet = sorted((check for place in places for check in self._unmet(place)), key=lambda c: c.status != "fail")
        yield from blocks.of([*unmet, *(note for place in places for note in self._named_doubts(place))])
        if self._alone:
            yield blocks.figure_beside(self._bearing(places[0]), self._sketch(), self._source(places[0]))
        else:
            titles = {check.title for place in places for check in place.rating.checks}
            yield blocks.figure(self._sketch(), low=len(titles) + len(unmet) > _ROWS_UNDER_A_FULL_SKETCH)
        yield heading(2, "Duty")
        yield from blocks.of(load_blocks(outcome, places))
        yield from blocks.of([shared_conditions(outcome, places)])
        if 0 < len(notes := self._calculation.notes.strip()) <= _SHORT_NOTES:
            yield paragraph(notes)
        if held := [check for place in places for check in _holding(place)]:
            yield heading(2, "Checks that hold")
            pairs = (places[start : start + 2] for start in range(0, len(places), 2))
            yield from blocks.of(held if self._alone else chain.from_iterable(map(self._held, pairs)))

    def _rest(self) -> Iterator[Json]:
        blocks, notes = self._blocks, self._calculation.notes.strip()
        if machine := self._calculation.machine:
            yield heading(2, "Machine")
            yield from blocks.of(machine_blocks(self._outcome))
            checked = any(check.id == "system_life" for check in self._places[0].rating.checks)
            told = set(machine.headline) - ({_SYSTEM_LIFE} if checked else set())
            said = [self._told(step) for step in found(Step, self._outcome.load_working) if step.symbol in told]
            yield facts([("Results", "", " · ".join(said))] if said else [])
            yield from () if self._alone else blocks.of(self._load_notes())
        if len(notes) > _SHORT_NOTES:
            yield from (heading(2, "Notes on this calculation"), paragraph(notes))

    def _details(self, place: Place) -> Iterator[Json]:
        blocks, rating, ordering = self._blocks, place.rating, Ordering(place, self._blocks)
        checked = {check.value for check in rating.checks if check.value is not None}
        repeated = [key for key in _OFTEN_CHECKED if rating.results[key] in checked]
        life = life_key(place)
        results = named_values("", result_rows(self._outcome, place, [*_TOLD_ELSEWHERE, *repeated, life]))
        if not self._alone:
            yield heading(2, f"{place.name}: {place.code}")
            own = named_values("Installation and conditions", own_conditions(self._outcome, self._places, place))
            yield from blocks.of([self._bearing(place)])
            yield paragraph(self._source(place), small=True)
            yield from blocks.of([own])
        if ordered := list(ordering.content()):
            yield from (heading(2, "Order, fits and lubricant"), *ordered)
        if results.rows:
            yield from (heading(2, "Further results"), *blocks.of([results]))
        if self._calculation.report_comparison and self._calculation.positions[place.number].compared:
            yield from (heading(2, "Comparison"), *blocks.of(self._comparison(place)))
        notes = [*(self._load_notes() if self._alone else ()), *rating.notes, *ordering.notes()]
        if notes := [note for note in dict.fromkeys(notes) if note not in self._doubts(place) and for_paper(note.text)]:
            yield heading(2, "Estimates and notes")
            notes.sort(key=lambda note: _NOTE_ORDER.index(note.kind))
            yield from blocks.of(notes)

    def _told(self, step: Step) -> str:
        value = self._blocks.units.text(step.value, step.unit, 3 if step.origin == "estimate" else 4)
        return f"{step.title}: {value}" + " (estimate)" * (step.origin == "estimate")

    def _load_notes(self) -> list[Note]:
        """A plain note of the loads is about what stands next to it in the working, and stays there."""
        return [note for note in found(Note, self._outcome.load_working) if note.kind != "note"]

    def _verdict(self, place: Place) -> Json:
        rating, bearing = place.rating, place.rating.bearing
        maker = "The user's own bearing" if bearing.own else bearing.get("maker")
        needs = needs_text(bearing, rating.opposed)
        about = (place.name, maker, FAMILIES[bearing.family].title, "as a pair" * (rating.side_by_side > 1), needs)
        said = reason(rating, self._blocks.units, for_paper) + self._life_by_film(place) + self._warm_preload(place)
        limited = self._calculation.duty.limits_tilt or any(check.id == "shaft_deflection" for check in rating.checks)
        if rating.results["tilt_mrad"] and not limited:
            said += " The tilt is not part of the verdict, as no limit is given."
        if place.unmet:
            said += f" Its mounting {'fails a check' if any(c.status == 'fail' for c in place.unmet) else 'warns'}."
        return {
            "kind": "verdict",
            "status": rating.judgement.mark,
            "words": verdict_words(rating),
            "title": place.code,
            "about": " · ".join(filter(None, about)),
            "reason": said,
        }

    def _life_by_film(self, place: Place) -> str:
        """The one who signs should see that the life stands or falls with the lubricant."""
        results = place.rating.results
        basic, modified, required = (results[key] or 0.0 for key in ("life_h", "modified_life_h", "required_life_h"))
        by_film = basic < required <= modified and (results["a_iso"] or 0.0) > 1
        hours = self._blocks.units.text(basic, "h", 3)
        return f" The life rests on the lubricant given: its L10h is {hours}." * by_film

    def _warm_preload(self, place: Place) -> str:
        cold, warm = self._outcome.fitted[place.number].installation.preload_N, place.rating.results["preload_N"]
        if not (cold and warm) or 1 / _MARKEDLY < warm / cold < _MARKEDLY:
            return ""
        mounted, running = (self._blocks.units.text(force, "N", 3) for force in (cold, warm))
        return f" Heat takes its preload from {mounted} to {running} (estimate)."

    def _doubts(self, place: Place) -> list[Note]:
        return [note for note in place.rating.notes if note.kind == "doubt"]

    def _of_whole(self, check: Check) -> bool:
        return check.id in MACHINE_CHECKS and all(check in place.rating.checks for place in self._places)

    def _told_before(self, place: Place, check: Check) -> bool:
        """A check of the whole machine stands once."""
        return place is not self._places[0] and self._of_whole(check)

    def _unmet(self, place: Place) -> Iterator[Check]:
        name = f"{place.name}: " * bool(place.name)
        for check in place.rating.checks:
            if check.status != "pass" and not self._told_before(place, check):
                yield check if self._of_whole(check) else check._replace(title=name + check.title)
        for check in place.unmet:
            yield check._replace(title=name + check.title, case="mounting; not in the verdict")

    def _named_doubts(self, place: Place) -> list[Note]:
        return [note._replace(text=f"{place.name}: " * bool(place.name) + note.text) for note in self._doubts(place)]

    def _held(self, places: Sequence[Place]) -> Iterator[Table | Note]:
        """The checks that hold, of one or two bearings side by side."""
        rows: dict[tuple[str, int], list[Cell]] = {}
        notes: dict[Note, None] = {}
        held = [[check for check in _holding(place) if not self._told_before(place, check)] for place in places]
        exact = {check.title for checks in held for check in checks if not check.estimate}
        for index, checks in enumerate(held):
            seen: Counter[str] = Counter()
            for check in checks:
                title = check.title + " (estimate)" * (check.title not in exact)
                seen[title] += 1
                row = rows.setdefault((title, seen[title]), [None for _ in range(3 * len(places))])
                value, limit = check.figures(self._blocks.units)
                value = (value or "holds") + " (estimate)" * (check.estimate and check.title in exact)
                row[3 * index : 3 * index + 3] = value, limit, percent(check.utilisation)
                if self._of_whole(check) and len(places) > 1:
                    row[3:] = "the same", "", ""
                notes |= {Note(f"{check.title}: " + check.text): None} if check.text else {}
        heads = (Column(title) for place in places for title in (place.name, "Limit", "Used"))
        yield Table("", (Column("Check"), *heads), tuple((title, *row) for (title, _), row in rows.items()))
        yield from notes

    def _sketch(self) -> Drawing | Plot:
        """The machine, or the loads of a run, or else the bearing."""
        outcome, units = self._outcome, self._blocks.units
        if machine := self._calculation.machine:
            return machine.sketch(outcome.fitted, units)
        return next(iter(found(Plot, outcome.load_working)), None) or section_drawing(outcome.ratings[0].bearing, units)

    def _source(self, place: Place) -> str:
        return f"Source: {place.rating.bearing.source}."

    def _bearing(self, place: Place) -> Table:
        """Its main figures, any that are the user's, and its life unless a check gives that."""
        rating, bearing = place.rating, place.rating.bearing
        rows: list[tuple[str, Cell]] = []
        marked = set()
        for column in dict.fromkeys((*_MAIN_FIGURES, *sorted(bearing.changed))):
            if (value := bearing.get(column)) is None:
                continue
            label, unit = column_label(column)
            if remark := "in doubt" if column in bearing.doubts else "user's figure" * (column in bearing.changed):
                marked.add((len(rows), 1))
                label += f" ({remark})"
            rows.append((label, value if isinstance(value, str) else Quantity.as_given(value, unit)))
        rows += [(s.title, Quantity(s.value, s.unit)) for s in rating.steps if s.symbol in _LOADED_RATINGS]
        life = life_key(place)
        if life and rating.loaded and all(check.id != "life" for check in rating.checks):
            rows.append(("Modified life" + " (estimate)" * (life in rating.estimates), result_cell(rating, life)))
        title = "Each bearing of the pair" if rating.side_by_side > 1 else "Bearing"
        if length := bearing.get("unit_length_mm"):
            title = f"One unit of the cage, {self._blocks.units.text(length, 'mm')} long"
        return named_values(title, rows)._replace(marked=frozenset(marked))

    def _comparison(self, place: Place) -> Iterator[Table | Note]:
        sections = comparison_sections(self._outcome, place.number)
        yield from (table.in_short() for table in found(Table, sections))
        yield from found(Note, sections)

    def _telling_plots(self, place: Place) -> list[Json]:
        """Those of the two checks that are nearest their limits."""
        checks = sorted(place.rating.checks, key=urgency)
        wanted = [next((_PLOT_OF[word] for word in _PLOT_OF if word in check.id), "") for check in checks]
        plots = {plot.id: plot for plot in self._plots[place.number]}
        if (machine := self._calculation.machine) and place is self._places[0] and "shaft_deflection" in wanted:
            plots |= {f"shaft_{plot.id}": plot for plot in machine.plots(self._outcome.fitted, only=["deflection"])}
        if plots.get("temperature") and not any(c.status != "pass" and "temperature" in c.id for c in checks):
            del plots["temperature"]
        telling = [plots[name] for name in dict.fromkeys((*wanted, "life")) if name in plots]
        return self._blocks.full_and_low(telling[:2])
