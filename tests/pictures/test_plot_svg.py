import re
from xml.etree import ElementTree

import numpy as np
import pytest

from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.working.plot import Axis, Band, Curve, Limit, Mark, Plot
from bearingdesk.pictures.plot_svg import plot_svg


def drawn(x, y, x_axis=None, y_axis=None, units=SI, style="main", label="", **more):
    curve = Curve(label, np.array(x, float), np.array(y, float), style)
    plot = Plot("id", "Title", x_axis or Axis("x"), y_axis or Axis("y"), (curve,), **more)
    return ElementTree.fromstring(plot_svg(plot, units, 300, 200))


def texts(svg):
    return {element.text: element for element in svg.iterfind(".//{*}text")}


def curve_path(svg):
    return next(path.get("d") for path in svg.iterfind("{*}path") if path.get("stroke") == "#17508c")


def points(svg):
    return np.array(re.findall(r"[ML](\S+) ([\d.-]+)", curve_path(svg)), float)


def test_a_point_stands_over_its_tick_on_a_logarithmic_axis():
    svg = drawn([1, 10, 1000], [0, 1, 2], Axis("x", log=True))
    first, second, last = points(svg)[:, 0]
    assert (second - first) / (last - first) == pytest.approx(1 / 3, abs=1e-3)
    assert float(texts(svg)["10"].get("x")) == pytest.approx(second, abs=0.1)


def test_axes_are_in_the_display_units():
    svg = drawn([0, 100], [0, 1], Axis("Temperature", "°C"), units=UNIT_SYSTEMS["us"], marks=(Mark("here", 10, 0.5),))
    assert "Temperature [°F]" in texts(svg)
    assert float(svg.find("{*}circle").get("cx")) == pytest.approx(float(texts(svg)["50"].get("x")), abs=0.1)


def test_a_gap_is_not_bridged():
    assert curve_path(drawn([1, 2, 3, 4, 5], [1, 2, np.inf, 2, 1])).count("M") == 2


def test_a_curve_ends_at_the_frame():
    whole = points(drawn([0, 10], [0, 10], Axis("x", span=(0, 10)), Axis("y", span=(0, 10))))
    cut = points(drawn([-90, 100], [-90, 100], Axis("x", span=(0, 10)), Axis("y", span=(0, 10))))
    assert cut == pytest.approx(whole, abs=0.02)


def test_a_long_run_is_thinned_and_keeps_its_peak():
    y = np.ones(200_001)
    y[123_457] = 9
    found = points(drawn(np.arange(y.size), y))
    assert len(found) < 2100
    assert found[:, 1].min() == pytest.approx(points(drawn([0, 1], [1, 9]))[:, 1].min(), abs=0.02)


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("style", ["main", "stems", "dots"])
@pytest.mark.parametrize("values", [[], [0, 0], [5, 5], [np.nan, np.inf], [-3, -1], [1e-200, 1e200]])
def test_any_data_gives_finite_coordinates(values, style, log):
    extras = {"marks": (Mark("m", 0, np.inf),), "limits": (Limit("l", "y", 0),), "bands": (Band("b", 0, np.inf),)}
    svg = drawn(values, values, Axis("x", log=log), Axis("y", log=log), style=style, **extras)
    assert not re.search(r"nan|inf", ElementTree.tostring(svg, "unicode"))


def test_a_label_stays_text():
    assert "<b>&  한" in texts(drawn([0, 1], [0, 1], label="<b>&\x00\n한"))
