import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import parse_quantity
from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("2.45kN", "N", 2450), ("2,45 KN", "N", 2450), ("250 kgf", "N", 2451.6625), ("550lbf", "N", 2446.5219),
        ("1 250,5", "N", 1250.5), ("1.250,5", "N", 1250.5), ("1,250.5", "N", 1250.5), ("1,250,000", "N", 1250000),
        ("1'250", "N", 1250), ("0,125", "N", 0.125), ("−3e3", "N", -3000), (".5", "", 0.5), ("1\u202f250 N", "N", 1250),
        ("1372kN*mm", "N·m", 1372), ("1 kNm", "N·m", 1000), ("1 ft-lb", "N·m", 1.3558179), ("1 kgf.m", "N·m", 9.80665),
        ("176F", "°C", 80), ("-40 °F", "°C", -40), ("353.15 K", "°C", 80), ("18 °F", "K", 10),
        ("2 rad/s", "1/min", 19.098593), ("100 min⁻¹", "1/min", 100), ("1 in", "mm", 25.4), ("-5um", "µm", -5),
        ("5 μm", "µm", 5), ("1 arcmin", "mrad", 0.29088821), ("20 cSt", "mm²/s", 20), ("20 mm^2/s", "mm²/s", 20),
        ("99 %", "%", 99), ("1 Nm/arcmin", "N·m/rad", 3437.7468), ("55 HRC", "HRC", 55),
    ],
)  # fmt: skip
def test_a_quantity_is_read(typed, unit, value):
    assert parse_quantity(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("nan", "not a number"), ("inf", "not a number"), ("", "not a number"), ("heavy", "not a number"),
        ("1e999", "too large"), ("1,250", "could mean 1250 or 1.250"), ("1.2.3", "not a number"),
        ("12,34.5", "not a number"), ("5 kg", "not a unit of force"), ("5 mN", "not a unit of force"),
        ("5 N·m", "not a unit of force"), ("12 34", "not a unit"), ("1_000", "not a unit"),
    ],
)  # fmt: skip
def test_bad_text_is_refused_with_its_cause(typed, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(typed, "N")


@settings(max_examples=200, derandomize=True, database=None)
@given(
    st.sampled_from(list(UNIT_SYSTEMS.values())),
    st.sampled_from(["N", "N·m", "N·m/rad", "mm", "µm", "°C", "K", "kg", "km", "m/min", "l/min", "kW", "N/mm²", "h"]),
    st.floats(-1e9, 1e9),
)
def test_units_round_trip(units, unit, value):
    shown = units.editable(value, unit)
    for typed in (shown, f"{shown} {units.label(unit)}"):
        assert units.parse(typed, unit) == pytest.approx(value, rel=5e-5, abs=5e-3)  # five digits, of °F too


def test_figures_claim_no_more_than_the_method():
    assert [SI.text(hours, "h") for hours in (226412.7, 1e9, None)] == ["226,400 h", "> 1,000,000 h", "not available"]
    assert UNIT_SYSTEMS["us"].text(80, "°C") == "176 °F"
