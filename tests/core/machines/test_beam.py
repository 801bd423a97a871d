"""The beam, its supports and its critical speeds against publications, closed forms and other programs."""

import math

import numpy as np
import pytest

from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.rows import rows_of
from bearingdesk.core.machines.elastic_shaft.beam import Beam, Material
from bearingdesk.core.machines.elastic_shaft.system import Linear, Mount, System
from bearingdesk.core.machines.elastic_shaft.whirl import Disc, critical_speeds

HARD, EULER = 1e11, Material(shear=False)
SHIGLEY = Material(206_842.718795, density=7.805733e-9, shear=False)
STEPPED = [(40, 35, 0), (60, 40, 12), (120, 52, 12), (80, 46, 12), (60, 40, 12), (90, 34, 12)]


def seat(x=0.0, y=0.0, z=0.0):
    return np.array([[y], [z], [x], [0], [0], [0]], dtype=float)


def spring(radial=HARD, axial=HARD, offset=None, **more):
    return Mount(Linear(np.diag([radial, radial, axial, 0, 0, 0.0])), seat() if offset is None else offset, **more)


class Solved:
    """`loads` are x: (Fx, Fy, Fz, My, Mz), and `supports` x: Mount."""

    def __init__(self, sections, supports, loads=(), material=EULER, gravity=0.0, places=()):
        loads = dict(loads)
        self.beam = beam = Beam(sections, list(supports), [*loads, *places], material)
        given = beam.no_loads(1)
        given.weight[1] = -gravity
        for x, (Fx, Fy, Fz, My, Mz) in loads.items():
            node = beam.node(x)
            given.axial[node], given.lateral[2 * node], given.lateral[2 * node + 1] = Fx, Fy + 1j * Fz, Mz - 1j * My
        self.system = System(beam, list(supports.values()), given)
        self.balance = self.system.solve()
        self.lines = self.system.lines(self.balance)
        self.loads = np.array([state.force[[2, 0, 1, 3, 4], 0] for state in self.balance.bearings])

    def at(self, x, line="deflection"):
        return getattr(self.lines, line)[np.abs(self.lines.x - x).argmin(), 0]

    def critical(self, *discs):
        whole = self.system.tangent(self.balance, 0, [state.stiffness[..., 0] for state in self.balance.bearings])
        return critical_speeds(self.beam, whole, discs, 6)


def down(force):
    return 0, -force, 0, 0, 0


def test_shigleys_stepped_shaft():
    """Example 4-7."""
    found = Solved(
        [(215.9, 38.1, 0), (292.1, 44.45, 0)], {0: spring(), 508: spring(axial=0)}, {203.2: down(2668.933)}, SHIGLEY
    )
    assert found.loads[:, 1] == pytest.approx([-1601.36, -1067.57], rel=1e-3)
    figures = found.at(215.9), found.at(0, "slope"), found.at(508, "slope")
    assert figures == pytest.approx((-0.238252, -0.0016848, 0.0011987), rel=1e-3)


def test_a_continuous_beam_on_three_supports():
    """Under a load in the middle of one of two equal spans, the reactions are 13/32, 22/32 and −3/32 of it."""
    found = Solved([(6000, 200, 0)], {0: spring(), 3000: spring(axial=0), 6000: spring(axial=0)}, {1500: down(32_000)})
    assert found.loads[:, 1] == pytest.approx([-13_000, -22_000, 3000], rel=1e-5)


@pytest.mark.parametrize(
    ("length", "force", "deflection", "moment"), [(400, 10_000, 0.04454788, 1_004_716), (2000, 0, 0.1381255, 117_900.3)]
)
def test_a_hollow_shaft_with_shear_under_its_own_weight(length, force, deflection, moment):
    """w = F·L³/(48·EI) + F·L/(4·κGA) + 5·q·L⁴/(384·EI) + q·L²/(8·κGA)."""
    found = Solved(
        [(length, 80, 50)], {0: spring(), length: spring(axial=0)}, {length / 2: down(force)}, Material(), 9806.65
    )
    assert (-found.at(length / 2), abs(found.lines.moment).max()) == pytest.approx((deflection, moment), rel=1e-4)


def test_a_middle_bearing_out_of_line_in_a_soft_housing():
    """R = e/(L³/(48·EI) + L/(4·κGA) + 1.5/k + 1/kh)."""
    supports = {0: spring(3e5), 300: spring(3e5, 0, seat(y=0.05), housing=5e5), 600: spring(3e5, 0)}
    assert Solved([(600, 50, 0)], supports, material=Material()).loads[:2, 1] == pytest.approx(
        [320.869, -641.738], 1e-4
    )


def test_the_stiffness_of_a_spindle_nose():
    found = Solved([(90, 90, 40), (280, 70, 40)], {90: spring(8e5), 370: spring(4e5, 0)}, {0: down(1000)}, Material())
    assert found.at(0) == pytest.approx(-0.00680465, rel=1e-4)


@pytest.mark.parametrize(("warmer_K", "force"), [(40, 9356.08), (10, 0)])
def test_a_floating_shaft_jams_once_it_has_grown_by_its_play(warmer_K, force):
    """F = (α·ΔT·L − play)/(L/EA + 2/k + 2/kh)."""
    left = spring(2e5, 2e5, shoulder=1e6, side=-1)
    right = spring(2e5, 2e5, seat(x=0.1 - 11.5e-6 * warmer_K * 500), shoulder=1e6, side=1)
    assert Solved([(500, 40, 0)], {0: left, 500: right}).loads[:, 0] == pytest.approx(
        [-force, force], rel=1e-4, abs=0.01
    )


def tapered(side, path, warmer_K=0.0):
    """With no profile, as the closed forms have it."""
    geometry = Geometry("tapered", 17, 8, 60, math.radians(14), 13, side=side)
    rows = rows_of(geometry, np.array([-11.5e-6 * warmer_K * 60]), np.zeros(1))
    rows = rows._replace(elements=rows.elements._replace(drop=0 * rows.elements.drop))
    return Mount(rows, seat(x=-side * path))


def test_the_preload_of_a_tapered_pair_and_its_lift_off():
    """2·(F/ka)^0.9 + F·L/EA = 0.04 mm; on a rigid shaft, a row lifts at 2^(10/9) times the preload."""
    pair = {0: tapered(1, 0.02), 200: tapered(-1, 0.02)}
    assert Solved([(200, 40, 0)], pair).loads[:, 0] == pytest.approx([3577.28, -3577.28], rel=3e-4)
    lifted = Solved([(200, 40, 0)], pair, {100: (8354.08, 0, 0, 0, 0)}, Material(2.1e9))
    assert lifted.loads[:, 0] == pytest.approx([8354.08, 0], abs=2)


def test_an_o_arrangement_is_neutral_to_heat_at_one_spacing():
    length = 60 / math.tan(math.radians(14))
    warm = {0: tapered(1, 0.02, 20), length: tapered(-1, 0.02 - 11.5e-6 * 20 * length, 20)}
    assert Solved([(length, 40, 0)], warm).loads[0, 0] == pytest.approx(3523.79, rel=3e-4)


def test_three_springs_in_space_as_pynite_has_them():
    first = Mount(Linear(np.diag([3e5, 4e5, 2e5, 5e7, 8e7, 0])), seat())
    supports = {70: first, 260: spring(5e5, 0, seat(y=0.02, z=-0.01)), 330: spring(2e5, 0, housing=4e5)}
    loads = {160: (1500, -4000 - 12 * 9.80665, 6000, 90_000, -120_000), 430: (0, 2500, -800, 0, 0)}
    found = Solved(STEPPED, supports, loads, gravity=9806.65)
    assert found.loads[0] == pytest.approx([1500, -1890.44, 3533.28, -7331.24, -5625.27], rel=1e-4)
    assert found.loads[1:, 1:3].ravel() == pytest.approx([-4997.44, 3981.12, 5223.05, -2314.40], rel=1e-4)
    assert (found.at(450).real, found.at(450, "slope")) == pytest.approx((0.171847, 0.00133471 - 0.00049834j), rel=1e-4)


def test_seeded_shafts_against_pynite():
    """Outside the ordinary install: pip install PyNiteFEA."""
    Model = pytest.importorskip("Pynite").FEModel3D
    random = np.random.default_rng(1)
    for _ in range(10):
        sections = [(50.0 * random.integers(1, 4), random.uniform(30, 60), random.uniform(0, 20)) for _ in range(5)]
        steps = np.cumsum([0, *(section[0] for section in sections)]).tolist()
        supports = {steps[node]: random.uniform(1e5, 1e6) for node in sorted(random.choice(6, 3, replace=False))}
        loads = {x: (0, *random.uniform(-3e3, 3e3, 2), *random.uniform(-1e5, 1e5, 2)) for x in steps}
        ours, model = Solved(sections, {x: spring(k) for x, k in supports.items()}, loads), Model()
        model.add_material("steel", 210_000, 210_000 / 2.6, 0.3, 0)
        for node, x in enumerate(steps):
            model.add_node(f"N{node}", x, 0, 0)
            for direction, load in zip(("FY", "FZ", "MY", "MZ"), loads[x][1:], strict=True):
                model.add_node_load(f"N{node}", direction, load)
            for direction in ("DY", "DZ") * (x in supports):
                model.def_support_spring(f"N{node}", direction, supports[x])
        model.def_support("N0", support_DX=True, support_RX=True)
        for node, (_, D, d) in enumerate(sections):
            inertia = math.pi * (D**4 - d**4) / 64
            model.add_section(f"S{node}", math.pi * (D**2 - d**2) / 4, inertia, inertia, 2 * inertia)
            model.add_member(f"M{node}", f"N{node}", f"N{node + 1}", "steel", f"S{node}")
        model.analyze_linear()
        theirs = [node.DY["Combo 1"] + 1j * node.DZ["Combo 1"] for node in model.nodes.values()]
        assert [ours.at(x) for x in steps] == pytest.approx(theirs, rel=1e-4)


def test_shigleys_critical_speeds():
    """Example 7-5: the bare shaft, and its two gears on a shaft with no mass."""
    supports = {0: spring(), 787.4: spring(axial=0)}
    assert Solved([(787.4, 25.4, 0)], supports, material=SHIGLEY).critical()[0] == pytest.approx(520.4, abs=0.16)
    light = Solved([(787.4, 25.4, 0)], supports, material=SHIGLEY._replace(density=0), places=(177.8, 508))
    speeds = light.critical(Disc(177.8, 0.015875733), Disc(508, 0.02494758))
    assert (speeds[0], speeds[-1]) == pytest.approx((124.677, 461.542), rel=1e-4)


def test_friswells_rotor_with_two_discs_at_rest():
    """Dynamics of Rotating Machines, example 5.9.1. The discs' polar inertia is left out, and the shaft's is slight."""
    supports, steel = {0: spring(1000, 1000), 1500: spring(1000, 0)}, Material(211_000, 0.299261, 7.81e-9)
    found = Solved([(1500, 50, 0)], supports, material=steel, places=(500, 1000))
    speeds = found.critical(Disc(500, 0.032589728, 178.08928), Disc(1000, 0.051525261, 423.58058))
    assert speeds[:3] == pytest.approx([86.66, 274.31, 716.78], rel=2e-3)


def test_jeffcotts_rotor_on_springs_and_an_overhung_disc():
    light = Material(density=0, shear=False)
    jeffcott = Solved([(600, 30, 0)], {0: spring(2e4), 600: spring(2e4, 0)}, material=light, places=[300])
    assert jeffcott.critical(Disc(300, 0.02))[0] == pytest.approx(297.762, rel=1e-5)
    clamp = Mount(Linear(np.diag([HARD, HARD, HARD, 1e15, 1e15, 0])), seat())
    overhung = Solved([(200, 30, 0)], {0: clamp, 100: spring(0, 0)}, material=light)
    assert overhung.critical(Disc(200, 0.01, 40, 80))[0] == pytest.approx(627.813, rel=1e-4)


def test_a_stepped_rotor_whirls_forwards_as_ross_has_it():
    found = Solved(STEPPED, {70: spring(1.5e5, 2e5), 330: spring(1e5, 0)}, material=Material(), places=(160, 430))
    speeds = found.critical(Disc(160, 0.012, 32, 60), Disc(430, 0.006, 14, 27))
    assert speeds[:2] == pytest.approx([1727.477, 2774.974], rel=1e-4)
