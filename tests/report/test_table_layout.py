import pytest

from bearingdesk.core.basics.units import SI
from bearingdesk.core.working.blocks import Column, Table
from bearingdesk.report.table_layout import laid_out


def test_a_wide_table_is_cut_and_every_part_names_its_rows():
    columns = (Column("Case"), *(Column(f"Load {n}", "N") for n in range(30)))
    parts = list(laid_out(Table("Loads", columns, (("first", *range(1000, 1030)),), frozenset({(0, 30)})), SI, 500))
    rows = [part["runs"][0][0] for part in parts]
    assert len(parts) > 1
    assert all(row[0] == ("first", "") for row in rows)
    assert [cell for row in rows for cell in row[1:]] == [(str(n), "marked" * (n == 1029)) for n in range(1000, 1030)]
    assert all(sum(part["widths"]) < 501 for part in parts)


@pytest.mark.parametrize(("count", "runs"), [(3, 1), (31, 3), (500, 1)])
def test_a_narrow_table_is_folded_unless_it_would_run_over_pages(count, runs):
    (part,) = laid_out(Table("", (Column("No."), Column("F", "N")), tuple((n, 1) for n in range(count))), SI, 500)
    assert len(part["runs"]) == runs
    assert [row[0][0] for run in part["runs"] for row in run] == [str(n) for n in range(count)]
