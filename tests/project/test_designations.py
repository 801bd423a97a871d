"""Designations as parts lists have them. The expected bearings follow from the makers' designation systems."""

import csv
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bearingdesk
from bearingdesk.catalog import Catalog, shipped_catalog
from bearingdesk.catalog.designations.matching import match
from bearingdesk.catalog.own import checked_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import FAMILIES
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import order_code, read_designation, read_position, with_values
from bearingdesk.project.replacing import with_order
from bearingdesk.project.unknown_bearing import OtherBearingError, UnknownBearingError

with (Path(__file__).parent / "designations.csv").open(encoding="utf-8") as file:
    LISTED = list(csv.DictReader(file))
SCHAEFFLER = [bearing for bearing in shipped_catalog().bearings if bearing.get("maker") == "Schaeffler"]


@pytest.mark.parametrize("row", LISTED, ids=lambda row: row["typed"])
def test_a_parts_lists_designation_is_found(catalog, row):
    position = read_position(row["typed"], catalog)
    assert order_code(position, catalog) in row["means"].split(";")
    assert bool(position.stands_for) == (row["equivalent"] == "yes")


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        ("624rs", "RS means a seal on one side"),
        ("6205ZZNR", "NR means a snap ring"),
        ("FAG 6205-N", "N means a snap ring groove"),
        ("6310 M/C3", "brass cage; a steel cage is rated"),
        ("6205LLB", "non-contact rubber seals"),
        ("6205-2Z/C3LHT23", "LHT23 means the maker's grease"),
        ("6205-P6", "P6, which is not listed"),
        ("SKF 6205/C5", "C5, which is not listed"),
        ("NSK NU205W", "has E (raised load rating)"),
        ("3205 A", "30°"),
        ("7005", "40°"),
        ("NN3010", "tapered bore"),
        ("CF10", "cylindrical"),
        ("6252RS", "taken as 625 and not as 6252"),
    ],
)
@pytest.mark.filterwarnings("ignore:Other designs")
def test_what_the_rated_design_lacks_is_named_in_the_verdict(typed, named):
    rating = bearingdesk.rate(typed, fr=100, speed=100)
    (check,) = (check for check in rating["checks"] if check["id"] == "equivalent")
    assert rating["verdict"] != "pass"
    assert typed in check["message"]
    assert named in check["message"]


@pytest.mark.parametrize(
    ("typed", "reason", "family"),
    [
        ("UC205", "insert ball bearing, bore 25 mm.*own import", "insert_ball"),
        ("MR105", "miniature.*bore 5 mm", "deep_groove_ball"),
        ("R8-2RS", "inch sizes, bore 12.7 mm", "deep_groove_ball"),
        ("AXK2035", "axial needle.*bore 20 mm", "axial_needle"),
        ("CRBH5013", "cross-roller.*bore 50 mm", "cross_roller"),
        ("LM67048/LM67010", "inch sizes", "tapered_roller"),
        ("LM11749", "one ring only.*KLM11749-LM11710", "tapered_roller"),
        ("1205", "self-aligning ball bearing, bore 25 mm", "self_aligning_ball"),
        ("2205 K", "self-aligning", "self_aligning_ball"),
        ("QJ205", "four point", "four_point_ball"),
        ("YRT100", "rotary table.*no rules", None),
        ("7205A", "30°.*no rules", None),
        ("NTN 7205", "NTN's contact angle is 30°", None),
        ("S6205-2RS", "stainless", "deep_groove_ball"),
        ("W 6205-2RS1", "stainless", "deep_groove_ball"),
        ("F608ZZ", "flange", "deep_groove_ball"),
        ("6203-2RS-5/8", "another bore", "deep_groove_ball"),
        ("6202-16", "another bore", "deep_groove_ball"),
        ("6205K", "tapered bore", "deep_groove_ball"),
        ("16005-2Z", "shields", "deep_groove_ball"),
        ("6205-2RS XYZ", '"XYZ" is not understood', "deep_groove_ball"),
        ("6205 BE", '"BE" is not understood', "deep_groove_ball"),
        ("NU205 RS", "seals", "cylindrical_roller"),
        ("6205 ZZ 2RS", "do not go together", "deep_groove_ball"),
        ("608ZZ 8x22x8", "sizes are not those", "deep_groove_ball"),
        ("32207 BJ2/Q", "steeper", "tapered_roller"),
        ("32010X2", "other outer dimensions", "tapered_roller"),
        ("7010 CE/P4A", "small balls", "spindle"),
        ("TAF 203016", "sizes are not those", "machined_needle"),
        ("tapered roller bearing 7205", "no bearing", ""),
    ],
)
def test_a_look_alike_is_never_taken(catalog, typed, reason, family):
    with pytest.raises(UnknownBearingError, match=reason) as refusal:
        read_position(typed, catalog)
    assert refusal.value.family == family
    assert isinstance(refusal.value, OtherBearingError) == (family != "")


def test_a_number_that_may_end_in_two_places_is_asked_about(catalog):
    with pytest.raises(InputError, match="a 6220 or a 62202"):
        read_position("62202RS", catalog)


def test_a_basic_number_names_the_other_designs(catalog):
    reading = read_designation("22210", catalog)
    assert reading.position == Position("22210-E1")
    assert reading.told == ('"22210" is read as 22210-E1.', "Other designs of this size: 22210-E1-K.")
    assert "equivalent of SKF 22210" in read_designation("SKF 22210", catalog).told[0]


def test_a_pair_is_rated_as_one_and_does_not_outlast_its_designation(catalog):
    pair = with_order(Position(), read_position("7206BDB", catalog))
    assert pair.installation.arrangement == "O"
    assert with_order(pair, read_position("7207", catalog)) == Position("7207-B-TVP")
    set_by_hand = with_values(read_position("SKF 7206 BEP", catalog), {"arrangement": "X"})
    assert with_order(set_by_hand, read_position("7207", catalog)).installation.arrangement == "X"


def test_an_own_bearing_goes_before_an_equivalent(catalog):
    rows = ({"designation": name, "maker": "SKF"} for name in ("6205", "6205-2RSH"))
    mine = Catalog(checked_own({**catalog.find("6205").figures, **row}) for row in rows)
    for typed, name in (("SKF 6205", "6205 SKF"), ("skf 6205 2rsh", "6205-2RSH"), ("6205", "6205")):
        assert read_position(typed, mine) == Position(name)
    assert order_code(read_position("SKF 6205/C3", mine), mine) == "6205 SKF-C3"
    assert read_position("NSK 6205", mine) == Position("6205", stands_for="NSK 6205")


def test_every_catalogue_designation_finds_itself(catalog):
    for bearing in catalog.bearings:
        name = bearing.designation
        for typed in (name, f"{bearing.get('maker')} {name.lower()}"):
            assert read_position(typed, catalog) == Position(name), typed


def test_and_so_it_does_by_the_grammar_with_any_separator():
    for bearing in SCHAEFFLER:
        for separator in "-" if bearing.has("inch") else "- .":
            found = match(bearing.designation.replace("-", separator))
            assert (found.bearing.designation, found.foreign, found.differences) == (bearing.designation, False, ())


# Not taken from the tables. Numbers are left out, since they would make another basic number.
_SUFFIXES = """ZZ 2Z Z 2RS RS 2RS1 2RSH DDU DU VV LLU LLB 2NSE NR N K K30 M MA TN9 J A B C D E X EC ECP BEP AC CC CA
    W33 E4 D1 J2 Q JR U UU LL PP R V C2 C3 C4 CM P5 P6 DB DF XL S1"""


@settings(max_examples=1500, deadline=None, derandomize=True)
@given(
    st.sampled_from([bearing for bearing in SCHAEFFLER if not bearing.has("inch")]),
    st.sampled_from(["", "", "SKF ", "NSK ", "ntn-", "Koyo ", "FAG ", "Bearing ", "HR", "4T-"]),
    st.lists(st.tuples(st.sampled_from(["", " ", "-", "/", "."]), st.sampled_from(_SUFFIXES.split())), max_size=2),
)
def test_no_spelling_changes_bore_or_type(bearing, before, suffixes):
    catalog, basic = shipped_catalog(), bearing.designation.split("-")[0]
    typed = before + basic + "".join(gap + suffix for gap, suffix in suffixes)
    try:
        position = read_position(typed, catalog)
    except InputError as error:
        assert error.field == "designation"
        return
    found = catalog.find(position.designation)
    if f"not as {basic}" in position.stands_for:  # 6232Z is read as 623-2Z, and the verdict says so
        return
    assert found.get("bore_mm") == bearing.get("bore_mm"), typed
    # The catalogue's HK1214-RS and HK1214-2RS differ in their outer diameter.
    assert basic == "HK1214" or found.get("outer_diameter_mm") == bearing.get("outer_diameter_mm"), typed
    # 7205C is an angular contact bearing of 15°, which the catalogue lists as a spindle bearing.
    same = {"spindle": "angular_contact_ball", "tapered_roller_pair": "tapered_roller"}
    assert same.get(found.family, found.family) == same.get(bearing.family, bearing.family), typed


@settings(max_examples=200, deadline=None, derandomize=True)
@given(st.sampled_from(["", "6205", "NU205", "30205", "SKF ", "LM11749/"]), st.text("026ZRSKCX/-+. ,(é٣\0", max_size=9))
def test_any_text_is_read_or_refused(start, rest):
    try:
        assert shipped_catalog().lookup(read_position(start + rest, shipped_catalog()).designation)
    except InputError as error:
        assert error.field == "designation"


def test_the_tables_name_only_what_exists(catalog):
    numbers = catalog.table("designation_numbers")
    for row in numbers:
        assert row.get("family", "spindle") in FAMILIES
        assert "series" not in row or row["series"] in catalog.columns(FAMILIES[row["family"]].model)["series"].choices
    kinds = {kind for row in catalog.table("designation_affixes") for kind in row["kinds"].split()}
    assert kinds <= {"all", *(row["kind"] for row in numbers)}


def test_a_catalogue_designation_needs_no_grammar():
    code = (
        "import bearingdesk, sys; bearingdesk.rate('6205-C3', fr=1); print([m for m in sys.modules if 'grammar' in m])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
