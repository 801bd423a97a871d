"""One bearing to be ordered and drawn, and the pages that its family's rules fill."""

from collections.abc import Iterable, Mapping
from typing import Literal

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.inputs.mounting_choices import LOAD_DIRECTIONS, MountingChoices
from bearingdesk.core.methods.curves import Study
from bearingdesk.core.methods.load_ratings import PairRating
from bearingdesk.core.mounting.order import ORDER_FIELDS, OrderCode, order_values
from bearingdesk.core.working.blocks import Block, Cell, Check, Column, Note, Quantity, Role, Status, Table, worst

Ring = Literal["inner", "outer"]
# The names of the pages that a report treats apart.
ORDER, FITS, SURROUNDINGS, ASSEMBLY = "Order", "Fits", "Surroundings", "Assembly"
BENCH_SHEET = "Assembly and maintenance"
# A limit of size such as 1250.0525 mm keeps all its digits. In inches it gets five decimals, a quarter of a µm.
SIZE_DIGITS, _INCH_DECIMALS = 8, 5


def size(value_mm: float | None) -> Quantity | None:
    return None if value_mm is None else Quantity(value_mm, "mm", SIZE_DIGITS)


def microns(value_um: float | None) -> Quantity | None:
    return None if value_um is None else Quantity(value_um, "µm")


def _for_drawing(cell: Cell, column: Column, units: Units) -> Cell:
    """A size, rounded in the unit that it is shown in."""
    value, unit, digits = cell if isinstance(cell, Quantity) else (cell, column.unit, column.digits)
    if value is None or isinstance(value, str) or (unit, digits, units.label(unit)) != ("mm", SIZE_DIGITS, "in"):
        return cell
    rounded = round(units.convert(value, unit), _INCH_DECIMALS) / units.convert(1.0, unit)
    return cell._replace(value=rounded) if isinstance(cell, Quantity) else rounded


class Page:
    """A subject: what is said about it, and the inputs that it depends on."""

    def __init__(self, name: str, title: str, units: Units = SI) -> None:
        self.name, self.title, self._units = name, title, units
        self.blocks: list[Block] = []
        # Fields of Duty, Installation or MountingChoices, with their options where these depend on the bearing.
        self.inputs: dict[str, Mapping[str, str] | None] = {}

    @property
    def checks(self) -> list[Check]:
        return [block for block in self.blocks if isinstance(block, Check)]

    @property
    def status(self) -> Status:
        return worst(check.status for check in self.checks)

    def ask(self, *fields: str) -> None:
        self.inputs |= dict.fromkeys(fields)

    def add(self, *blocks: Block) -> None:
        self.blocks += blocks

    def lead_with(self, check: Check) -> None:
        """A verdict comes first, since the pane shows little of a page at once."""
        self.blocks.insert(0, check)

    def note(self, text: str, kind: Literal["note", "estimate", "unavailable", "doubt"] = "note") -> None:
        note = Note(text, kind)
        if text and not any(isinstance(block, Note) and block == note for block in self.blocks):
            self.add(note)

    def unavailable(self, text: str) -> None:
        self.note(text, "unavailable")

    def table(
        self,
        title: str,
        columns: Iterable[Column | str],
        rows: Iterable[Iterable[Cell]],
        marked: Iterable[tuple[int, int]] = (),
        role: Role = "",
        details: Iterable[int] = (),
    ) -> None:
        heads = tuple(Column(column) if isinstance(column, str) else column for column in columns)
        shown = ((_for_drawing(*pair, self._units) for pair in zip(row, heads, strict=True)) for row in rows)
        if cells := tuple(map(tuple, shown)):
            self.add(Table(title, heads, cells, frozenset(marked), role, frozenset(details)))

    def facts(self, title: str, facts: Iterable[tuple[str, Cell]], role: Role = "") -> None:
        """A table of names and values. One whose value is None does not apply."""
        self.table(title, ("Item", "Value"), (fact for fact in facts if fact[1] is not None), role=role)


class Job:
    def __init__(
        self,
        study: Study,
        choices: MountingChoices,
        code: OrderCode,
        units: Units,
        machine_direction: str = "",
        checks_only: bool = False,
    ) -> None:
        """`machine_direction` is that of a machine's own loads. It stands in for the default, a fixed direction.

        With `checks_only`, a page that is slow to make and holds no check may stay empty.
        """
        self.study, self.choices, self.code, self.units = study, choices, code, units
        self.checks_only = checks_only
        self.rating, self.bearing = study.rating, study.rating.bearing
        self.duty, self.installation, self.tables = study.duty, study.installation, study.tables
        self.values = dict(code.completed(order_values(study.installation, choices), study.rating))
        self.problems = code.problems(self.values)
        # What the figures are given for: a choice that cannot be ordered fails a check, and the standard stands in.
        self.ordered = self.values | {field: ORDER_FIELDS[field][1] for field in self.problems}
        # A family that knows better, such as the track rollers, sets these itself.
        self.turning_ring: Ring = "outer" if study.duty.rotating_ring == "outer" else "inner"
        self.machine_direction = machine_direction
        self.load_direction = (choices.load_direction == "fixed" and machine_direction) or choices.load_direction
        self.usual_difference_K = 5.0  # of the rings' temperatures, unless the user gives one
        # Of the inner and of the outer ring, where they are known.
        self.raceways_mm = (self._sure_figure("F_mm"), self._sure_figure("E_mm"))
        self.order = Page(ORDER, "Order", units)
        self.accuracy = Page("Accuracy", "Accuracy", units)
        self.fits = Page(FITS, "Fits and operating clearance", units)
        self.surroundings = Page(SURROUNDINGS, "Surroundings", units)
        self.preload = Page("Preload", "Preload and clearance", units)
        self.assembly = Page(ASSEMBLY, BENCH_SHEET, units)

    def _sure_figure(self, column: str) -> float | None:
        value: float | None = None if column in self.bearing.doubts else self.bearing.get(column)
        return value

    @property
    def pages(self) -> list[Page]:
        pages = (self.order, self.accuracy, self.fits, self.surroundings, self.preload, self.assembly)
        return [page for page in pages if page.blocks]

    @property
    def bore(self) -> float:
        return float(self.bearing.get("bore_mm") or 0)

    @property
    def outer(self) -> float:
        return float(self.bearing.get("outer_diameter_mm") or 0)

    @property
    def precise(self) -> bool:
        return self.duty.service.startswith("precision")

    @property
    def load_level(self) -> str:
        """The user's, else high for a service with shocks, else normal."""
        return self.choices.load_level or ("high" if self.duty.service.endswith("shock") else "normal")

    @property
    def load_ratio(self) -> float | None:
        """C/P, of the pair where there is one; None where there is no equivalent load."""
        pair = self.rating.kept(PairRating)
        rating = pair.C if pair else self.bearing.get("dynamic_rating_N")
        load = self.rating.results["equivalent_load_N"]
        return rating / load if rating and load else None

    def circumferential(self, ring: Ring) -> bool:
        """Whether the load travels round this ring. A direction that varies counts so for both."""
        direction = self.load_direction
        return direction == "indeterminate" or (ring == self.turning_ring) == (direction == "fixed")

    def ask_order(self, page: Page, *fields: str) -> None:
        """Offers on the page those of the fields that leave a choice, each with what goes with the others."""
        for field in (field for field in fields if field in self.code.fields):
            option = self.code.options.get(field)
            if option is None or ORDER_FIELDS[field][1] is False:
                page.ask(field)
            else:
                page.inputs[field] = self.code.labels(option, self.ordered)

    def figures(self, page: Page, title: str, labels: Mapping[str, str], role: Role = "") -> None:
        """A table of the bearing's own figures by column, marked where they are in doubt or the user's."""
        bearing, rows, marked = self.bearing, [], []
        shown = [column for column in labels if bearing.get(column) is not None]
        for index, column in enumerate(shown):
            value, label = bearing.get(column), labels[column]
            if column in bearing.doubts or column in bearing.changed:
                label += " (in doubt)" if column in bearing.doubts else " (user's figure)"
                marked.append((index, 1))
            unit = column_label(column)[1]
            cell = (
                value.replace(";", ", ") if isinstance(value, str) else Quantity(value, unit, 8 if unit == "mm" else 4)
            )
            rows.append((label, cell))
        page.table(title, ("Item", "Value"), rows, marked, role)
        self.flag_doubts(page, shown)

    def flag_doubts(self, page: Page, columns: Iterable[str]) -> None:
        for column in columns:
            if reason := self.bearing.doubts.get(column):
                page.note(f"{column_label(column)[0]}: {reason}", "doubt")


def describe_order(job: Job, model_parts: Iterable[tuple[str, str]]) -> None:
    """The order code, what is wrong with it, and what each part of it means."""
    page, code = job.order, job.code
    job.ask_order(page, *code.fields)
    for field, reason in job.problems.items():
        # Even where there is no choice, the field must show so that it can be put right.
        page.inputs.setdefault(field, {"": "None"} if ORDER_FIELDS[field][1] == "" else None)
        text = f"{reason} The mounting data are given without it."
        page.add(Check(f"order_{field}", "Order code", "fail", text))
    rows = list(model_parts)
    # Series and bore code tell nothing that the bearing's figures do not.
    details = [row for row, (symbol, _) in enumerate(rows) if symbol.isdigit()]
    for option, choice in code.chosen(job.values):
        if choice.meaning and option.field not in job.problems:
            supply = f" ({choice.supply})" * bool(choice.supply)
            details += [len(rows)] * (not choice.symbol)
            subject = f"{option.title}: " * (option.title.lower() not in choice.meaning.lower())
            rows.append((choice.symbol or "no symbol", f"{subject}{choice.meaning}{supply}"))
    page.table(f"Order code: {code.write(job.values)}", ("Symbol", "Meaning"), rows, role="code", details=details)


def explain_load_direction(job: Job) -> None:
    """Where the fits go by the direction of the load, and the machine tells it."""
    if job.machine_direction and "load_direction" in job.fits.inputs:
        found = LOAD_DIRECTIONS[job.machine_direction].partition(" (")[0].lower()
        job.fits.inputs["load_direction"] = LOAD_DIRECTIONS | {"fixed": f"From the machine: {found}"}
        if job.choices.load_direction == "fixed":
            job.fits.note(f"The direction of the load follows from the machine: {found}.")
