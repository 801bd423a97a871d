"""Every formula is valid typst maths, in both forms, and says what its expression says."""

import importlib
import json
import math
import pkgutil
import re

import pytest
import typst

import bearingdesk.core
from bearingdesk.core.families import CATALOGUED
from bearingdesk.core.working.blocks import Step
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.notation import HTML, TEXT, TYPST, TYPST_INLINE

DUTIES = (
    {"fr": 500, "speed": 100, "viscosity_40": 68, "life": 1000},
    {"fa": 500, "speed": 100, "viscosity_40": 68, "lubrication": "oil", "oil_flow": 1},
    {"loads": [{"fr": 900, "fa": 200, "speed": 100}, {"fr": 500, "swing": 30, "cycles": 5}], "viscosity": 20},
    {"fr": 500, "fa": 200, "moment": 10, "speed": 10, "arm": 100, "surroundings_rigidity": 1e6},
    {"fr": 500, "stroke": 100, "cycles": 5, "hardness": 50, "temperature": 130},
    {"torque": 1, "housing_diameter": 60},
    {"fr": 500, "fa": 100, "partner_fr": 900, "speed": 10, "life": "5 years at 8 h/day", "life_factor": 0.7},
    {"fr": 500, "fa": 100, "speed": 10, "life": "900 km on 500 mm", "temperature_factor": 0.9, "arrangement": "X"},
)


def compiled(steps):
    sources = {TYPST.symbol(step.symbol) for step in steps}
    for notation in (TYPST, TYPST_INLINE):
        sources |= {print_(step) for step in steps for print_ in (notation.formula, notation.numbers)}
    template = b'#for source in json(bytes(sys.inputs.sources)) { par(eval(source, mode: "math")) }'
    return typst.compile(template, sys_inputs={"sources": json.dumps(sorted(sources))}, ignore_system_fonts=True)


def test_every_formula_that_the_families_print_compiles(catalog, rated):
    steps = []
    assert len(CATALOGUED) == 27
    for name in CATALOGUED:
        bearings = catalog.family(name).bearings
        own = [step for duty in DUTIES for step in rated(bearings[len(bearings) // 2].designation, **duty).steps]
        assert own, name
        steps += own
    assert compiled(steps).startswith(b"%PDF")


def test_every_declared_formula_compiles_with_awkward_numbers():
    names = (found.name for found in pkgutil.walk_packages(bearingdesk.core.__path__, "bearingdesk.core."))
    formulas = {v for name in names for v in vars(importlib.import_module(name)).values() if isinstance(v, Formula)}
    assert len(formulas) > 50
    steps = [
        Step(f.symbol, "", 1.0, "", f.expression, dict.fromkeys(re.findall(r"\w+", f.expression), number))
        for f in formulas
        for number in (-1.5e-7, math.inf, math.nan)
    ]
    assert compiled(steps).startswith(b"%PDF")


@pytest.mark.parametrize(
    ("expression", "inline"),
    [
        ("(a + b) / (c * d)", r"(1 + 2) \/ (3 dot 4)"),
        ("(a / b) ** c", r"\(1 \/ 2\)^(3)"),
        ("a / (b / c)", r"1 \/ (2 \/ 3)"),
        ("sqrt(a + b)", r"\√ (1 + 2)"),
    ],
)
def test_the_form_that_wraps_keeps_the_brackets(expression, inline):
    assert TYPST_INLINE.numbers(Step("x", "", 1.0, "", expression, {"a": 1, "b": 2, "c": 3, "d": 4})) == inline


def test_a_power_within_a_power_keeps_its_level():
    step = Step("x", "", 1.0, "", "a ** ((b / c) ** m)", {"a": 2, "b": 3, "c": 4, "m": 5})
    assert TEXT.numbers(step) == "2^((3/4)^5)"
    assert HTML.numbers(step) == "2<sup>(3/4)^5</sup>"
    assert TYPST.numbers(step) == r"2^((3 \/ 4)^(5))"
    assert HTML.formula(step._replace(formula="a ** k_1")) == "<i>a</i><sup>k1</sup>"


def test_an_odd_symbol_is_text_and_not_code():
    assert compiled([Step(symbol, "", 1.0) for symbol in ("#", 'F_"#panic()"', "a\\", "")]).startswith(b"%PDF")
