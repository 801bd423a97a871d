"""Finds the encoding of a text file.

General detectors need sentences, and a table may hold one accented letter. So each code page is judged by whether the
few words outside ASCII come out as words of its own languages.
"""

import codecs
import re
from collections.abc import Callable

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.tables.grid import Ambiguity

# On a tie the first wins.
CODE_PAGES = {
    "cp1252": "Western European",
    "cp949": "Korean",
    "gb18030": "Simplified Chinese",
    "cp932": "Japanese",
    "cp950": "Traditional Chinese",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1254": "Turkish",
    "cp850": "DOS, Western European",
    "mac-roman": "Macintosh, Western European",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SIGNS = "°·µμ²³×±–—−‘’“”„€Øø℃（）［］，、：％・ー\N{NO-BREAK SPACE}\N{IDEOGRAPHIC SPACE}"
_FULL_WIDTH = re.compile("[\uff01-\uff5e]")
_WESTERN = "àáâãäåæçèéêëíîïñóôõöùúûüœß"
_LETTERS = {"cp1250": "áäąăâćčďéęěíîłľńňóôöőřśšşťţúůüűýźżž", "cp1254": "çğıöşüİ"}
# The two-byte codes of the characters in everyday use, in the national standard behind each code page.
_EVERYDAY = {
    "cp949": ("euc_kr", 0xB0A1, 0xC8FE),
    "gb18030": ("gb2312", 0xB0A1, 0xD7F9),
    "cp932": ("shift_jis", 0x829F, 0x9872),
    "cp950": ("big5", 0xA440, 0xC67E),
}
_PIECE = 1 << 20


def _is_ordinary(page: str) -> Callable[[str, str], bool]:
    """Whether a letter outside ASCII is likely in its word."""
    if page in _EVERYDAY:
        standard, first, last = _EVERYDAY[page]
        return lambda letter, word: (
            first <= int.from_bytes(letter.encode(standard, "ignore")) <= last and not re.search("[a-z]{2}", word)
        )
    if page == "cp1251":
        return lambda letter, word: bool(re.fullmatch("[А-ЯЁ]?[а-яёіїє]+|[А-ЯЁ]", word))
    letters = _LETTERS.get(page, _WESTERN)
    return lambda letter, word: (
        (letter in letters or letter.lower() in letters)
        and not re.search(r"[^\0-\x7f]{4}|^[^\0-\x7f]{2,}$", word)
        and (word[1:] == word[1:].lower() or word.replace("ß", "").isupper())
    )


def _is_rare_hangul(letter: str) -> bool:
    """With a doubled first consonant, or a last one other than k, n, l, m, p and ng."""
    code = ord(letter) - 0xAC00
    return 0 <= code < 11172 and (code // 588 in (1, 4, 8, 10, 13) or code % 28 not in (0, 1, 4, 8, 16, 17, 21))


def _likelihood(sample: bytes, page: str) -> float:
    try:
        text = sample.decode(page)
    except UnicodeDecodeError:
        return -1.0
    ordinary = _is_ordinary(page)
    marks = [
        letter in _SIGNS or _FULL_WIDTH.match(letter) is not None or ordinary(letter, word)
        for word in re.findall(r"[^\W\d_]+|[^\0-\x7f]", text)
        for letter in word
        if not letter.isascii()
    ]
    # Chinese can come out as Hangul too, but then with many of the rarer syllables.
    odd = page == "cp949" and 4 * sum(map(_is_rare_hangul, text)) > len(marks)
    return sum(marks) / max(len(marks), 1) - 0.01 * odd


def _guessed(data: bytes) -> str:
    sample = b""
    for start in range(0, len(data), _PIECE):
        if len(sample) < 4000 and not (piece := data[start : start + _PIECE]).isascii():
            # No two-byte character holds a byte below 0x30, so these pieces are whole.
            words = re.split(rb"[\0-\x2f]+", piece)[bool(start) : -1 if len(piece) == _PIECE else None]
            sample += b" ".join([word[:200] for word in dict.fromkeys(words) if not word.isascii()][:200]) + b" "
    # A sign or an umlaut in UTF-8 shows that the file is that, with a stray byte, which decoding will then report.
    if re.search(rb"[A-Za-z ]\xc2[\xb0\xb5\xb7][ -~]|[a-z]\xc3[\x9f-\xbc][a-z]", sample):
        return "utf-8-sig"
    return max(CODE_PAGES, key=lambda page: _likelihood(sample, page))


def _unmarked(data: bytes) -> str:
    start = data[:4000]
    if start.count(0) > len(start) / 8:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for offset in range(0, len(data), _PIECE):
            decoder.decode(data[offset : offset + _PIECE], final=offset + _PIECE >= len(data))
    except UnicodeDecodeError:
        return _guessed(data)
    return "utf-8"


def _is_binary(data: bytes, encoding: str) -> bool:
    """By its control characters. The zeros with which a logger pads a text do not count."""
    wide = encoding.replace("_", "-").lower().startswith(("utf-16", "utf-32"))
    start = data[:4000].decode(encoding if wide else "latin-1", "replace").rstrip("\0")
    odd = len(re.findall("[\0-\x08\x0e-\x19\x1c-\x1f\ufffd]", start))
    # Bytes taken for UTF-16 come out as letters of all scripts, and hardly ever as digits.
    return odd > max(2, len(start) / 100) or (wide and len(start) > 500 and not re.search(r"[0-9][\r\n\t,;]", start))


def as_utf8(data: bytes, encoding: str | None) -> tuple[bytes, str, tuple[str, ...]]:
    """The text as UTF-8, the encoding that it had, and a note if that is a guess. A byte-order mark decides."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    used = marked or encoding or _unmarked(data)
    try:
        if _is_binary(data, used):
            raise InputError("The file is binary, not a table. Export it as text (CSV) from the program that wrote it.")
        if used == "utf-8" and not (marked or encoding):
            return data, used, ()
        text = data.decode(used).lstrip("\ufeff").encode()
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if marked:
            raise InputError(f"Row {line} is not {used} text like the file's start. The file is damaged.") from None
        question = f"Row {line} is not text in the encoding {used.removesuffix('-sig')}. Which encoding has the file?"
        raise Ambiguity(question, "encoding", "--encoding NAME", list(CODE_PAGES)) from None
    except InputError:
        raise
    except (LookupError, ValueError):
        raise InputError(f"{quoted(used)} is not an encoding, such as utf-8, cp1252 or cp949.") from None
    if marked or encoding or used not in CODE_PAGES:
        return text, used, ()
    note = f"The encoding is guessed as {used} ({CODE_PAGES[used]}). If that is wrong, names are garbled."
    return text, used, (note,)
