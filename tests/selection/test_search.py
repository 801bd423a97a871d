import pytest

from bearingdesk.catalog import Catalog
from bearingdesk.catalog.own import checked_own
from bearingdesk.selection.listing import Listing
from bearingdesk.selection.search import completions


@pytest.fixture(scope="module")
def found(catalog):
    listing = Listing(catalog.families())
    return lambda text: set(listing.designations[listing.search(text) > 0])


def test_a_basic_number_finds_its_designs(found):
    assert {"61901", "61901-2Z", "61901-2RSR"} <= found("6901")
    assert {"7207-B-JP", "B7207-C-T-P4S"} <= found("7207")
    assert "30205-A" in found("3020")


@pytest.mark.parametrize("text", ["1205", "2205 K", "6232-Z", "R16", "1310"])
def test_a_bearing_that_the_catalogue_lacks_finds_no_look_alike(found, text):
    assert not found(text)


def test_completions_start_with_what_the_text_reads_as(catalog):
    def offered(text, catalog=catalog):
        return [(typed, bearing.designation) for typed, bearing in completions(text, catalog)]

    assert offered("nsk 608zz") == [("nsk 608zz", "608-2Z"), ("608", "608"), ("608-2RSR", "608-2RSR")]
    assert offered("nu20")[0] == ("NU202-E-TVP2", "NU202-E-TVP2")
    assert offered("UC205") == offered("1205") == offered("") == []
    mine = Catalog([checked_own({**catalog.find("6205").figures, "maker": "Acme"})])
    assert ("6205 Acme", "6205 Acme") in offered("6205", mine)
    assert offered("acme", mine) == [("6205 Acme", "6205 Acme")]
