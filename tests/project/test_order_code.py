from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import order_of
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.mounting.order import order_values
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import order_code, read_position
from bearingdesk.project.replacing import with_order

NOTHING = order_values(Installation(), MountingChoices())


def test_thks_sample_code(catalog):
    position = read_position("RU124 UU CC0 P2 B G -N", catalog)
    choices = MountingChoices(seal="UU", accuracy="P2", accuracy_ring="B", holes="G", nipples=True)
    assert position == Position("RU124", installation=Installation(clearance="CC0"), mounting=choices)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("rb25025uucc0p5", "RB25025 UU CC0 P5"),
        ("rb 25025", "RB25025 CC0"),
        ("RAU5005", "RAU5005 C0"),
        ("ru124uucc0p2bg-n", "RU124 UU CC0 P2 B G -N"),
        ("RU124 C0 P5", "RU124 C0"),
        ("RB10020UUSP", "RB10020 U CC0 USP"),
        ("RA8008C UU CC0", "RA8008C UU CC0"),
        ("RA8008 CC0", "RA8008 CC0"),
        ("RA8008C C0", "RA8008C C0"),
        ("RA8008CCC0", "RA8008C CC0"),
        ("RA8008C0", "RA8008 C0"),
        ("FT5038 P1 -750L", "FT5038 P1 -750L"),
        ("FTW5050 P1-750L", "FTW5050 P1 -750L"),
        ("ft5038p1750l", "FT5038 P1 -750L"),
        ("FT5038-2500L", "FT5038 -2500L"),
        ("FT5038", "FT5038-250"),
        ("FT5038-250 H2", "FT5038 H2 -250L"),
        ("6205-2rsr-c3", "6205-2RSR-C3"),
        ("6205 CN", "6205"),
        ("7205-B-TVP-UL-P5", "7205-B-TVP-P5-UL"),
        ("HSS7012-C-T-P4S-DBL", "HSS7012-C-T-P4S-DBL"),
        ("22210-E1-K-C3+AHX310", "22210-E1-K-C3 + AHX310"),
        ("NJ2210-E-TVP2 + HJ210-E", "NJ2210-E-TVP2 + HJ210-E"),
    ],
)
def test_spellings(catalog, typed, written):
    assert order_code(read_position(typed, catalog), catalog) == written


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("RB10020 C1 USP", "both C1 and USP"),
        ("RB25025 USP", "not made with USP"),
        ("RAU5005 C0 P4 B", "not made with P4"),
        ("RAU5005 UU", "not made with UU"),
        ("RAU5008 P6 R", "both P6 and R"),
        ("RU42 G", "not made with G"),
        ("RU124 C1", "only with CC0 or C0"),
        ("RB25025 -N", "no such symbol"),
        ("RB25025 C0 C1", "two symbols"),
        ("RB25025 Z9", '"Z9" is no order symbol'),
        ("RA8008CC0", "RA8008C C0 or RA8008 CC0"),
        ("FT2010 -100L", "cannot be joined"),
        ("FT5038 -0L", "at least 1 mm"),
        ("FT5038-750", "ends in L"),
        ("6205-C5", "not in C5"),
        ("HK2020-C3", "no clearance group"),
        ("22311-E1-K-T41A-C3", "C4 only"),
        ("62O5-2RSR", "Did you mean .*6205-2RSR"),
        ("RB25025" + "U" * 80 + "Z", "no bearing"),
        ("", "no bearing"),
    ],
)
def test_an_impossible_code_is_refused_with_the_reason(catalog, typed, reason):
    with pytest.raises(InputError, match=reason):
        read_position(typed, catalog)


def _allowed(catalog, designation):
    """Every code of a size, put together from the table and not by the builder."""
    rows = [row for row in catalog.table("cross_roller_options") if row["designation"] == designation]
    options = dict.fromkeys(row["option"] for row in rows)
    for chosen in product(*([row for row in rows if row["option"] == option] for option in options)):
        names = {f"{row['option']}={row['choice']}" for row in chosen}
        if not any(names & set(row.get("not_with", "").split(";")) for row in chosen):
            yield [row["symbol"] for row in chosen if "symbol" in row]


def test_every_allowed_ring_code_is_read_and_written_back(catalog):
    for ring in catalog.family("cross_roller").bearings:
        code, allowed = order_of(ring, catalog.table), list(_allowed(catalog, ring.designation))
        for symbols in allowed:
            values = NOTHING | code.read("".join(symbols))
            assert code.problems(values) == {}
            assert code.write(values) == " ".join([ring.designation, *symbols])
        # Finding the model in the text is slower, and depends only on the symbol that follows it.
        for symbols in {symbols[0]: symbols for symbols in allowed}.values():
            text = " ".join([ring.designation, *symbols])
            assert order_code(read_position(text, catalog), catalog) == text


@pytest.mark.parametrize("designation", ["RU42", "RB10020", "RAU5008", "RA8008C"])
def test_nothing_else_is_allowed(catalog, designation):
    code = order_of(catalog.find(designation), catalog.table)
    known = [{NOTHING[field], *(choice.value for choice in option.choices)} for field, option in code.options.items()]
    orders = (NOTHING | dict(zip(code.options, values, strict=True)) for values in product(*known))
    written = {code.write(values) for values in orders if not code.problems(values)}
    assert written == {" ".join([designation, *symbols]) for symbols in _allowed(catalog, designation)}


def test_every_flat_roller_code_is_read_and_written_back(catalog):
    for roller, grade in product(catalog.family("flat_roller").bearings, ("", "H2", "H4", "H6", "P1")):
        position = Position(roller.designation, mounting=MountingChoices(accuracy=grade, cage_length_mm=31.5))
        assert read_position(order_code(position, catalog), catalog) == position


def test_a_pasted_code_keeps_the_fits_of_the_same_bearing_only(catalog):
    position = Position(
        "RB25025", mounting=MountingChoices(seal="UU", shaft_zone="h5"), installation=Installation(arm_mm=9)
    )
    same, other = (with_order(position, read_position(code, catalog)) for code in ("RB25025 C0 P5", "RU124 C0"))
    assert same.mounting == MountingChoices(accuracy="P5", shaft_zone="h5")
    assert (other.designation, other.mounting) == ("RU124", MountingChoices())
    assert same.installation == other.installation == Installation(clearance="C0", arm_mm=9)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.sampled_from(["RU124", "RA8008", "FT5038", "6205", ""]), st.text("UCP0125-LNB +.٣é", max_size=8))
def test_any_text_is_refused_or_reads_back(catalog, model, rest):
    try:
        written = order_code(read_position(model + rest, catalog), catalog)
    except InputError as error:
        assert error.field == "designation"
    else:
        assert order_code(read_position(written, catalog), catalog) == written
