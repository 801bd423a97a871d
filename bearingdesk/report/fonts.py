"""typst brings the Latin, Greek, Cyrillic and maths faces. Every other script needs a font of the system."""

import re
import unicodedata
from functools import cache

import typst

OWN_FAMILIES = ("Libertinus Serif", "New Computer Modern Math")
_KOREAN = ("Noto Serif CJK KR", "Noto Sans CJK KR", "Malgun Gothic", "NanumMyeongjo", "NanumGothic")
_JAPANESE = ("Noto Serif CJK JP", "Noto Sans CJK JP", "Yu Gothic", "MS Gothic")
_CHINESE = ("Noto Serif CJK SC", "Noto Sans CJK SC", "Microsoft YaHei", "SimSun", "Microsoft JhengHei")
_PROBE = b"#for letter in sys.inputs.letters.codepoints() [#letter ]"
_UNDRAWN = re.compile(r'the text `"(?:\\u\{(\w+)\}|(.))[^\n]*could not be displayed')
_MOST_NAMED = 12


@cache
def installed() -> typst.Fonts:
    return typst.Fonts()


def families(letters: set[str]) -> list[str]:
    """In order of preference. The three scripts share characters but draw them differently."""
    if any("가" <= letter <= "힣" for letter in letters):
        eastern = _KOREAN + _CHINESE + _JAPANESE
    elif any("ぁ" <= letter <= "ヺ" for letter in letters):
        eastern = _JAPANESE + _CHINESE + _KOREAN
    else:
        eastern = _CHINESE + _JAPANESE + _KOREAN
    present = set(installed().families())
    return [*OWN_FAMILIES, *(name for name in eastern if name in present)]


def font_warnings(letters: set[str]) -> list[str]:
    """typst prints a box for a character that no font has, and says so only when it is asked for PDF/A."""
    probed = "".join(sorted(c for c in letters if not c.isascii() and unicodedata.category(c)[0] not in "ZM"))
    try:
        typst.compile(_PROBE, font_paths=installed(), sys_inputs={"letters": probed}, pdf_standards="a-2b", timestamp=0)
    except typst.TypstError as error:
        missing = [letter or chr(int(code, 16)) for code, letter in _UNDRAWN.findall(error.diagnostic)]
    else:
        missing = []
    if not missing:
        return []
    named = ", ".join(f"{c} (U+{ord(c):04X})" for c in missing[:_MOST_NAMED])
    more = f" and {len(missing) - _MOST_NAMED} more" if len(missing) > _MOST_NAMED else ""
    return [
        f"No font on this computer has {named}{more}, so the report shows a box in its place. "
        "Install a font for the script, such as Noto CJK for Korean and Chinese, and start the program again."
    ]
