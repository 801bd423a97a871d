import pytest

from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.working.blocks import Step
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, loads


class Worked:
    """A machine evaluated on its first bearings, or on those given as designations or positions."""

    def __init__(self, catalog, machine, *bearings, **duty):
        positions = [b if isinstance(b, Position) else Position(b) for b in bearings or machine.first_bearings]
        self.calculation = Calculation(duty=Duty(**duty), positions=positions, machine=machine)
        self.outcome = evaluate(self.calculation, catalog)
        self.ratings = self.outcome.ratings
        self.blocks = [block for section in self.outcome.load_working for block in section.blocks]

    def cases(self, position=0):
        return loads(self.calculation, position, self.outcome.fitted)(BearingSet([self.ratings[position].bearing]))

    def step(self, symbol):
        return next(block.value for block in self.blocks if isinstance(block, Step) and block.symbol == symbol)

    @property
    def checks(self):
        return [check for rating in self.ratings for check in rating.checks]

    def check(self, id):
        return next(check for check in self.checks if check.id == id)

    def refusal(self, position):
        return " ".join(check.text for check in self.ratings[position].checks if check.id == "position")


@pytest.fixture(scope="session")
def worked(catalog):
    return lambda machine, *bearings, **duty: Worked(catalog, machine, *bearings, **duty)
