import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.units import SI
from bearingdesk.core.working.blocks import Check, Note, Quantity, Step, Table
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.mounting import mounting_pages
from bearingdesk.project.order_code import with_values


class Mounted:
    """The mounting pages of one bearing, read as a user would: by the words that they show."""

    def __init__(self, outcome):
        self.outcome = outcome
        self.pages = {page.name: page for page in mounting_pages(outcome, 0)}
        self.blocks = [block for page in self.pages.values() for block in page.blocks]

    def of(self, kind):
        return [block for block in self.blocks if isinstance(block, kind)]

    def table(self, title):
        return next(table for table in self.of(Table) if table.title.startswith(title))

    def row(self, title, name):
        row = next(row for row in self.table(title).rows if row[0].startswith(name))
        return tuple(cell.value if isinstance(cell, Quantity) else cell for cell in row[1:])

    def texts(self, title, units=SI):
        return self.table(title).texts(units)

    def zones(self):
        rows = [row for table in self.of(Table) if table.title == "Tolerance zones" for row in table.rows]
        return tuple(row[1] for row in rows)

    def check(self, check_id):
        return next((check for check in self.of(Check) if check.id == check_id), None)

    def step(self, symbol):
        return next(step.value for step in self.of(Step) if step.symbol == symbol)

    def notes(self, kind):
        return " ".join(note.text for note in self.of(Note) if note.kind == kind)


@pytest.fixture(scope="session")
def mounted(catalog):
    """mounted("6008-C3", {"shaft_zone": "k5"}, fr=1000): fields of the position, then command line options."""

    def of(code, fields=None, **options):
        calculation = calculation_from(code, options or {"fr": 100, "speed": 100}, catalog)
        position = with_values(calculation.positions[0], fields or {})
        changed = calculation.with_position(0, installation=position.installation, mounting=position.mounting)
        return Mounted(evaluate(changed, catalog))

    return of
