"""A machine model within a calculation: choosing one, its inputs as tables, and THK's pairs for a slide."""

from collections.abc import Sequence
from dataclasses import replace

from bearingdesk.catalog import Catalog
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.machines import machine_class
from bearingdesk.core.machines.model import Machine
from bearingdesk.core.working.blocks import Cell, Column, Section, Table
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.replacing import with_bearing
from bearingdesk.project.summary import input_rows, records_table


def with_machine(calculation: Calculation, kind: str) -> Calculation:
    """The calculation with its loads from a new machine of this kind, on bearings that suit it.

    A single chosen bearing stays when the machine has one position as well. Where none was chosen, none is.
    Raises InputError for an unknown kind.
    """
    model = machine_class(kind)
    if isinstance(calculation.machine, model):
        return calculation
    if len(model.positions) > 1 or len(calculation.position_names) > 1:
        kept = calculation.positions[len(model.positions) :]
        first = model.first_bearings if calculation.positions[0].designation else [""] * len(model.positions)
        calculation = replace(calculation, positions=(*map(Position, first), *kept))
    return replace(calculation, machine=model.starting())


def flat_roller_pairs(calculation: Calculation, catalog: Catalog) -> list[Calculation]:
    """A slide's calculation with each of THK's pairs of cages for the V way and the flat way."""
    pairs = []
    for row in catalog.table("flat_roller_combinations"):
        cages = (catalog.find(row[column]) for column in ("v_designation", "flat_designation"))
        ways = map(with_bearing, calculation.positions, cages)
        pairs.append(replace(calculation, positions=(*ways, *calculation.positions[2:])))
    return pairs


def _parts_table(title: str, parts: Sequence[Inputs]) -> Table:
    """An empty cell says what it stands for, such as "midway". What does not count for a part is left out."""
    known = specs(type(parts[0]))
    counting = [part.applying() if hasattr(part, "applying") else known for part in parts]
    # A default is an input too, and so is a place at zero.
    telling = {
        name
        for part, names in zip(parts, counting, strict=True)
        for name in names
        if known[name].kind == "flag" or name == "position_mm" or getattr(part, name)
    }

    def shown(name: str, cell: Cell) -> Cell:
        return (known[name].blank or None) if cell is None else cell

    table, by_label = records_table(title, parts, telling), {spec.label: name for name, spec in known.items()}
    fields = [by_label[column.title] for column in table.columns]
    rows = tuple(
        tuple(shown(name, cell) if name in names else None for name, cell in zip(fields, row, strict=True))
        for row, names in zip(table.rows, counting, strict=True)
    )
    return table._replace(rows=rows)


def machine_inputs(machine: Machine) -> Section:
    """The inputs that count, with a table for each list that is not empty."""
    applying, known = machine.applying(), specs(type(machine))
    unused = {spec.label for name, spec in known.items() if name not in applying}
    rows = tuple(row for row in input_rows(machine) if row[0] not in unused)
    rows += tuple(
        (spec.label, spec.blank) for name, spec in known.items() if name in applying and getattr(machine, name) is None
    )
    tables = [Table("", (Column("Input"), Column("Value")), rows)]
    for name, spec in known.items():
        if spec.kind == "records" and (records := getattr(machine, name)):
            tables.append(_parts_table(spec.label, records))
    return Section(f"{machine.title}: inputs", tuple(tables))
