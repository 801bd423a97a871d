"""The quick way to a mounting's faults finds those of the whole pages."""

import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.working.blocks import Check
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.mounting import mounting_faults, mounting_pages


@pytest.mark.parametrize(
    ("code", "options"),
    [("RE30035", {"max_tilt": 0.001}), ("RB25025 CC0", {"shaft": "k5"}), ("RU124", {"clearance": -40, "runout": 0.1})],
)
def test_no_check_is_on_a_page_that_is_skipped(catalog, code, options):
    outcome = evaluate(calculation_from(code, {"moment": 500, "speed": 5, "life": 1e6} | options, catalog), catalog)
    checks = [block for page in mounting_pages(outcome, 0) for block in page.blocks if isinstance(block, Check)]
    assert mounting_faults(outcome, 0) == [check for check in checks if check.status != "pass"] != []
