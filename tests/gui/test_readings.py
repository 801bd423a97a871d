"""Which figures the tiles show."""

from bearingdesk.core.basics.units import SI
from bearingdesk.gui.results.gauges import readings
from bearingdesk.paths import EXAMPLES
from bearingdesk.project import storage
from bearingdesk.project.evaluate import evaluate

JOINT = {"fr": 1100, "moment": 120, "speed": 10, "arm": 1300}


def test_a_bar_for_the_mounted_deflection_has_that_figure_beside_it(rated):
    rating = rated("RU124", **JOINT, max_deflection=150)
    tile, mounted = readings(rating, SI)[2], rating.results["mounted_movement_at_arm_um"]
    assert abs(tile.utilisation * 150 - mounted) < 1e-6 and tile.beside == f"mounted up to {mounted:.3g}"


def test_a_spindle_shows_the_deflection_that_is_limited_and_not_the_tilt_that_is_not(catalog):
    outcome = evaluate(storage.load(EXAMPLES / "spindle-shaft.bdesk").calculations[0], catalog)
    assert readings(outcome.ratings[0], SI)[2].title.startswith("Deflection of the point")
