import base64

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage

from bearingdesk.core.basics.errors import InputError
from bearingdesk.project import storage
from bearingdesk.project.document import Project, TitleBlock
from bearingdesk.report.logo import MOST_BYTES, MOST_PIXELS, read_logo
from bearingdesk.report.writing import write_report

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 9 9">{}</svg>'


def picture(path, width=300, height=100):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(0x3366AA)
    assert image.save(str(path))
    return path


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.svg"])
def test_a_logo_travels_in_the_project_and_prints(name, tmp_path, catalog):
    path = tmp_path / name
    if name == "a.svg":
        data = base64.b64encode(picture(tmp_path / "in.png").read_bytes()).decode()
        path.write_text(SVG.format(f'<image width="9" height="9" x:href="data:image/png;base64,{data}"/>'))
    else:
        picture(path)
    stored = storage.to_bytes(Project(TitleBlock(logo=read_logo(path))))
    path.unlink()
    write_report(storage.from_bytes(stored), catalog, tmp_path / "r.pdf", brief=True)
    assert b"/Subtype/Image" in (tmp_path / "r.pdf").read_bytes().replace(b" ", b"")
    assert "Page" in PdfReader(tmp_path / "r.pdf").pages[0].extract_text()


@pytest.mark.parametrize("name", ["a.png", "a.jpg"])
def test_a_picture_that_is_cut_off_or_too_large_is_refused(name, tmp_path):
    whole = picture(path := tmp_path / name).read_bytes()
    for length in (0, 10, len(whole) // 2, len(whole) - 30):
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match=f"{name}.*damaged"):
            read_logo(path)
    path.write_bytes(whole + bytes(MOST_BYTES))
    with pytest.raises(InputError, match="larger than 1 MB"):
        read_logo(path)
    with pytest.raises(InputError, match="4001 × 2 pixels"):
        read_logo(picture(path, MOST_PIXELS + 1, 2))


@pytest.mark.parametrize(
    "text",
    [
        SVG.format('<image href="other.png"/>'),
        SVG.format('<image href="#other"/>'),
        SVG.format('<use x:href="other.svg#a"/>'),
        SVG.format('<image href="data:image/svg+xml,x"/>'),
        SVG.format('<style>@import "other.css";</style>'),
        SVG.format('<rect fill="url( other.svg#a)"/>'),
        '<?xml-stylesheet href="other.css"?>' + SVG.format(""),
        '<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>' + SVG.format("&a;"),
    ],
)
def test_an_svg_pulls_in_no_other_file(text, tmp_path):
    (tmp_path / "a.svg").write_text(text)
    with pytest.raises(InputError, match="It refers to"):
        read_logo(tmp_path / "a.svg")


@pytest.mark.parametrize("stored", ["no Base64 ü", base64.b64encode(b"<html/>").decode(), "AAAA" * MOST_BYTES], ids=len)
def test_a_project_with_a_bad_logo_opens_and_its_report_says_why_not(stored, catalog, tmp_path):
    project = storage.from_bytes(storage.to_bytes(Project(TitleBlock(logo=stored))))
    with pytest.raises(InputError, match=r"logo cannot be printed.*(damaged|larger).*Remove it"):
        write_report(project, catalog, tmp_path / "r.pdf")
    assert not list(tmp_path.iterdir())
