"""Old Excel and OpenDocument. loads.xls was written with xlwt; its sheets are described in the tests."""

import zipfile
from pathlib import Path

import pytest

from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.loads import read_loads

XLS = Path(__file__).parent / "fixtures" / "loads.xls"
SPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in (*((n, n) for n in ("office", "table", "text", "style")), ("number", "datastyle"))
)
STYLES = (
    '<number:number-style style:name="N1"><number:number number:display-factor="1000"/><number:text> kN</number:text>'
    '</number:number-style><number:number-style style:name="N2"><number:number/><number:text> kN</number:text>'
    '</number:number-style><style:style style:name="scaled" style:data-style-name="N1"/>'
    '<style:style style:name="kN" style:data-style-name="N2"/>'
)


def cell(value, more=""):
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    return f"<table:table-cell office:value-type={kind} {more}><text:p>{value}</text:p></table:table-cell>"


def row(*cells, more=""):
    return f"<table:table-row {more}>{''.join(cells)}</table:table-row>"


HEAD = row(cell("Fr"), cell("Fa"))


def ods(folder, table):
    with zipfile.ZipFile(folder / "a.ods", "w") as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest/>")
        file.writestr(
            "content.xml",
            f"<office:document-content {SPACES}><office:automatic-styles>{STYLES}</office:automatic-styles>"
            f'<office:body><office:spreadsheet><table:table table:name="Loads">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return folder / "a.ods"


def loads(path, **options):
    return [(case.radial_N, case.axial_N) for case in read_loads(path, **options).cases]


@pytest.mark.parametrize(
    "table",
    [
        HEAD + row(cell(2000, 'table:style-name="scaled"'), cell(2, 'table:style-name="kN"')),
        '<table:table-column table:number-columns-repeated="2" table:default-cell-style-name="kN"/>'
        + HEAD
        + row(cell(2, 'table:number-columns-repeated="2"'))
        + row('<table:table-cell table:number-columns-repeated="1024"/>', more='table:number-rows-repeated="1048000"'),
        row("<table:table-cell/>", more='table:number-rows-repeated="2"')
        + HEAD
        + row(cell("kN", 'table:number-columns-spanned="2"'), "<table:covered-table-cell/>")
        + row(cell(2), cell(2)),
    ],
    ids=["formats", "the column's format", "a merged unit"],
)
def test_units_in_opendocument(tmp_path, table):
    assert loads(ods(tmp_path, table)) == [(2000, 2000)]


@pytest.mark.parametrize(
    ("second", "more", "message"),
    [
        (cell("#DIV/0!", 'table:formula="of:=1/0" office:string-value=""'), "", "Row 2, column B.*#DIV/0!"),
        ('<table:table-cell table:formula="of:=1+1"/>', "", "no stored value"),
        (cell(1, 'table:number-columns-repeated="900"'), 'table:number-rows-repeated="1000000"', "too many cells"),
    ],
    ids=range(3),
)
def test_refusals_in_opendocument(tmp_path, second, more, message):
    with pytest.raises(InputError, match=message):
        loads(ods(tmp_path, HEAD + row(cell(1), second, more=more)))


@pytest.mark.parametrize("sheet", ["Plain", "Formats", "Merged"])
def test_units_in_old_excel(sheet):
    assert loads(XLS, sheet=sheet) == [(12500, 1200), (3000, 4000)]


@pytest.mark.parametrize(("sheet", "message"), [("Error", "#DIV/0!"), ("Formula", "no stored value")])
def test_a_cell_of_old_excel_without_a_figure_is_not_taken_for_zero(sheet, message):
    with pytest.raises(InputError, match=f"Row 2, column B.*{message}"):
        loads(XLS, sheet=sheet)


@pytest.mark.parametrize("length", [100, 600, 2000, 5000])
def test_an_old_workbook_that_is_cut_short_is_refused(tmp_path, length):
    (tmp_path / "a.xls").write_bytes(XLS.read_bytes()[:length])
    with pytest.raises(InputError, match="damaged"):
        loads(tmp_path / "a.xls", sheet="Plain")
