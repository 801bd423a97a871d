"""A machine model within a calculation: choosing one, its inputs as tables, and THK's pairs for a slide."""

from dataclasses import replace

from bearingdesk.catalog import Catalog
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines import machine_class
from bearingdesk.core.machines.model import Machine
from bearingdesk.core.working.blocks import Column, Section, Table
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.replacing import with_bearing
from bearingdesk.project.summary import input_rows, records_table


def with_machine(calculation: Calculation, kind: str) -> Calculation:
    """The calculation with its loads from a new machine of this kind, on bearings that suit it.

    A single chosen bearing stays when the machine has one position as well. Raises InputError for an unknown kind.
    """
    model = machine_class(kind)
    if isinstance(calculation.machine, model):
        return calculation
    if len(model.positions) > 1 or len(calculation.position_names) > 1:
        kept = calculation.positions[len(model.positions) :]
        calculation = replace(calculation, positions=(*map(Position, model.first_bearings), *kept))
    return replace(calculation, machine=model.starting())


def flat_roller_pairs(calculation: Calculation, catalog: Catalog) -> list[Calculation]:
    """A slide's calculation with each of THK's pairs of cages for the V way and the flat way."""
    pairs = []
    for row in catalog.table("flat_roller_combinations"):
        cages = (catalog.find(row[column]) for column in ("v_designation", "flat_designation"))
        ways = map(with_bearing, calculation.positions, cages)
        pairs.append(replace(calculation, positions=(*ways, *calculation.positions[2:])))
    return pairs


def _with_blanks(table: Table, kind: type) -> Table:
    """An empty cell says what it stands for, such as "midway"."""
    blanks = {spec.label: spec.blank or None for spec in specs(kind).values()}
    rows = tuple(
        tuple(blanks[column.title] if cell is None else cell for cell, column in zip(row, table.columns, strict=True))
        for row in table.rows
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
            # A default is an input too: only the columns that are empty or zero throughout are left out.
            shown = {
                column
                for column, of_column in specs(spec.record).items()
                if of_column.kind == "flag" or any(getattr(record, column) for record in records)
            }
            tables.append(_with_blanks(records_table(spec.label, records, shown), spec.record))
    return Section(f"{machine.title}: inputs", tuple(tables))
