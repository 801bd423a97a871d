import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.rotary_table import RotaryTable, TableForce, TableMass
from bearingdesk.core.machines.rotary_table.dynamics import loads_at, summed, terms_of

G = 9.80665
ARM = (TableMass(mass_kg=50, radius_mm=400),)


def test_thks_horizontal_example_from_its_masses(worked):
    """THK 511RU, B18-11. THK takes g as 9.807, which is 4 parts in 100,000 more."""
    masses = TableMass("", 100, 300, 0, 200), TableMass("", 200, 150, 0, 200), TableMass("", 300)
    found = worked(RotaryTable(speed_rpm=60 / math.pi, masses=masses), "RB25025", load_factor=1.2)
    cases, results = found.cases(), found.ratings[0].results
    assert cases.size == 1
    assert cases.radial_N.item() == approx(240)
    assert cases.axial_N.item() == approx(5884.2, rel=5e-5)
    assert cases.moment_Nm.item() == approx(636.42, rel=5e-5)
    assert results["equivalent_load_N"] == approx(7474.7, rel=5e-5)
    assert results["static_load_N"] == approx(7415.8, rel=5e-5)
    assert results["modified_life_Mrev"] == approx(910, abs=5)
    assert results["static_safety"] == approx(20.2, abs=0.05)
    assert (found.step("F_r"), found.step("M")) == approx((240, 636.42), rel=5e-5)


def test_a_horizontal_axis_peaks_with_the_mass_at_the_bottom(worked):
    masses = (TableMass(mass_kg=50, radius_mm=400, angle_deg=33.3, height_mm=150),)
    found = worked(RotaryTable(axis_tilt_deg=90, speed_rpm=30, masses=masses))
    cases, peak = found.cases(), 50 * (G + 0.4 * math.pi**2)
    assert not cases.axial_N.any()
    assert (cases.radial_N.max(), cases.moment_Nm.max()) == approx((peak, 0.15 * peak), rel=1e-5)
    assert found.step("T_max") == approx(50 * G * 0.4, rel=1e-5)
    assert found.step("T_rms") == approx(50 * G * 0.4 / math.sqrt(2), rel=1e-5)


def test_a_hanging_table_pulls(worked):
    assert worked(RotaryTable(axis_tilt_deg=180, masses=ARM)).cases().axial_N.max() == approx(-50 * G)


def test_loads_that_cancel_leave_a_bearing_that_takes_none_of_them_in_the_running(worked):
    masses = [TableMass("", 70, 300, angle, 100) for angle in (10, 130, 250)]
    found = worked(RotaryTable("index", masses=masses), "51112")
    assert not found.cases().radial_N.any() and not found.cases().moment_Nm.any()
    assert found.ratings[0].results["life_h"] is not None


def test_inertia_and_torque_of_an_index(worked):
    # ω = (π/2)/0.75 s and α = ω/0.25 s; J = 80·0.5²/8 + 50·0.4² + 3.
    masses = (*ARM, TableMass(mass_kg=80, disc_diameter_mm=500), TableMass(inertia_kgm2=3))
    found = worked(RotaryTable("index", move_deg=90, move_time_s=1, ramp_time_s=0.25, dwell_s=1, masses=masses))
    omega, alpha, cases = math.pi / 1.5, math.pi / 0.375, found.cases()
    assert (found.step("J"), found.step("T_max")) == approx((13.5, 13.5 * alpha))
    assert found.step("T_rms") == approx(13.5 * alpha * math.sqrt(0.5 / 2))
    assert found.step("P_max") == approx(13.5 * alpha * omega)
    assert cases.radial_N.max() == approx(20 * math.hypot(omega**2, alpha))
    assert cases.speed_rpm.max() == approx(20)
    assert not cases.torque_Nm.any()


def test_a_force_that_turns_keeps_its_place_on_the_table(worked):
    opposite = TableForce(axial_N=50 * G, radius_mm=400, angle_deg=180)
    table = RotaryTable(speed_rpm=1, masses=ARM, forces=(replace(opposite, turns=True),))
    assert not worked(table).cases().moment_Nm.any()
    assert worked(replace(table, forces=(opposite,))).cases().moment_Nm.max() == approx(2 * 50 * G * 0.4)


@pytest.mark.parametrize("motion", ["constant", "index", "swing"])
def test_a_force_at_rest_counts_for_static_safety_but_not_for_life(worked, motion):
    table = RotaryTable(motion, dwell_s=0, masses=ARM)
    pressed = replace(table, forces=(TableForce(axial_N=9000, tangential_N=100, radius_mm=500, acts="at_rest"),))
    without, found = worked(table), worked(pressed)
    assert found.ratings[0].results["life_h"] == approx(without.ratings[0].results["life_h"])
    assert found.cases().moment_Nm.max() == approx(4500 + 50 * G * 0.4)
    assert found.step("T_h") == approx(50)


def test_standstill_counts_where_the_centrifugal_force_offsets_the_weight(worked):
    below = (TableMass(mass_kg=50, radius_mm=400, height_mm=-500),)
    cases = worked(RotaryTable(speed_rpm=30, masses=below)).cases()
    assert cases.moment_Nm[0, 0] == approx(20 * (G - 0.5 * math.pi**2))
    assert cases.moment_Nm.max() == approx(20 * G)


def test_a_small_swing_is_warned_of(worked):
    def status(move_deg):
        checks = worked(RotaryTable("swing", move_deg=move_deg)).ratings[0].checks
        return next(check.status for check in checks if check.id == "small_swing")

    assert (status(5), status(90)) == ("warn", "pass")


@pytest.mark.parametrize(
    ("table", "field"),
    [
        (RotaryTable("index", move_time_s=1, ramp_time_s=0.6), "ramp_time_s"),
        (RotaryTable(masses=(TableMass(disc_diameter_mm=1, inertia_kgm2=1),)), "masses"),
    ],
)
def test_contradictions_name_their_field(worked, table, field):
    with pytest.raises(InputError) as raised:
        worked(table)
    assert raised.value.field == field
    assert table.sketch().shapes


def newton(table, angle, omega, alpha, moving=True):
    """Force and moment on the bearing, summed as three-dimensional vectors over arrays of instants."""
    z, tilt = np.array([0, 0, 1.0]), math.radians(table.axis_tilt_deg)
    gravity = G * np.array([math.sin(tilt), 0, -math.cos(tilt)])
    omega, alpha = np.outer(omega, z), np.outer(alpha, z)
    force, moment = np.zeros((len(angle), 3)), np.zeros((len(angle), 3))
    for item in (*table.masses, *table.forces):
        is_mass = isinstance(item, TableMass)
        at = math.radians(item.angle_deg) + angle * (is_mass or item.turns)
        out = np.column_stack([np.cos(at), np.sin(at), 0 * at])
        r = (item.radius_mm * out + item.height_mm * z) / 1000
        if is_mass:
            load = item.mass_kg * (gravity - np.cross(alpha, r) - np.cross(omega, np.cross(omega, r)))
        else:
            load = item.radial_N * out + item.tangential_N * np.cross(z, out) - item.axial_N * z
            load = load * (item.acts != ("at_rest" if moving else "moving"))
        force, moment = force + load, moment + np.cross(r, load)
    return force, moment


def whole(low, high):
    return st.integers(low, high).map(float)


PLACE = {"radius_mm": whole(0, 900), "angle_deg": whole(-360, 360), "height_mm": whole(-500, 500)}
FORCES = {name: whole(-5000, 5000) for name in ("axial_N", "radial_N", "tangential_N")}
TABLES = st.builds(
    RotaryTable,
    axis_tilt_deg=whole(0, 180),
    masses=st.lists(st.builds(TableMass, mass_kg=whole(0, 500), **PLACE), max_size=3),
    forces=st.lists(st.builds(TableForce, turns=st.booleans(), **FORCES, **PLACE), max_size=3),
)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(TABLES, whole(-400, 400), whole(0, 20), whole(-50, 50))
def test_bearing_and_drive_balance_every_force_and_moment(table, angle, omega, alpha):
    loads = loads_at(table, summed(terms_of(table, True)), angle, omega, alpha)
    (force,), (moment,) = newton(table, np.radians([angle]), [omega], [alpha])
    tipping = 1j * loads.moment
    assert [loads.force.real, loads.force.imag, -loads.axial] == approx(force, abs=1e-6)
    assert [tipping.real, tipping.imag, -loads.drive_torque] == approx(moment, abs=1e-6)


@pytest.mark.parametrize(
    ("motion", "move_deg", "moves", "ramp_s"),
    [("index", 90, 4, 0.2), ("index", 137, 360, 0.3), ("index", 720, 1, 0.5), ("swing", 150, 2, 0.35)],
)
def test_the_load_cases_keep_the_life_and_the_peak_of_a_simulated_run(worked, motion, move_deg, moves, ramp_s):
    table = RotaryTable(
        motion, 70, move_deg=move_deg, move_time_s=1, ramp_time_s=ramp_s, dwell_s=2, start_deg=25,
        masses=(TableMass("", 90, 350, 40, 220), TableMass("", 30, 500, 200, -80)),
        forces=(TableForce("", 800, -300, 500, 400, 110, 150), TableForce("", -500, 900, 0, 300, 0, 50, turns=True)),
    )  # fmt: skip
    steps = 100_000 // moves // 20 * 20
    t, top = (np.arange(steps) + 0.5) / steps, math.radians(move_deg) / (1 - ramp_s)
    omega = top * np.minimum(1, np.minimum(t, 1 - t) / ramp_s)
    alpha = top / ramp_s * ((t < ramp_s) * 1.0 - (t > 1 - ramp_s))
    ways = (-1.0) ** np.arange(moves) if motion == "swing" else np.ones(moves)
    omega, alpha = np.outer(ways, omega).ravel(), np.outer(ways, alpha).ravel()
    force, moment = newton(table, math.radians(25) + (np.cumsum(omega) - omega / 2) / steps, omega, alpha)
    R, Fa = np.hypot(*force.T[:2]) + np.hypot(*moment.T[:2]) * 2 / 0.2775, np.abs(force[:, 2])
    P = np.where(Fa > 1.5 * R, 0.67 * (R + Fa), R + 0.45 * Fa)
    life = 1 / np.average((P / 69_300) ** (10 / 3), weights=np.abs(omega))

    found = worked(table, "RB25025")
    results = found.ratings[0].results
    assert 0.98 * life < results["life_Mrev"] < 1.0001 * life
    assert results["life_Mrev"] * 1e6 / results["life_h"] == approx(move_deg / 360 * 3600 / 3)
    assert 1 - 1e-4 < results["static_load_N"] / (R + 0.44 * Fa).max() < 1.005
    cases = found.cases()
    assert (cases.speed_rpm + cases.swing_deg * cases.cycles_per_min / 180).max() == approx(top * 30 / math.pi)
    assert cases.size <= 48
