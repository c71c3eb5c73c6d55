"""The bytes of a text file as text."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 65_536
# What Western text holds beside ASCII: accented letters, typography, and an engineer's signs.
_EXPECTED = frozenset("àáâãäåæçèéêëíîïñóôõöøùúûüßÄÅÇÉÑÖØÜ°²³µ×·±½¼¾–—‘’“”…£€\xa0")
_WINDOWS_CODE_PAGES = [*(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 949, 950)), "gb18030"]
_WESTERN = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "DOS 850"}


def decode(data: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding where that had to be guessed."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding), ""
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 16 + 4 * min(even, odd):
        return data.decode("utf-16-be" if even > odd else "utf-16-le"), ""
    try:
        return data.decode("utf-8-sig"), ""
    except UnicodeDecodeError:
        return _guess(data.removeprefix(codecs.BOM_UTF8))


def _guess(data: bytes) -> tuple[str, str]:
    as_utf8 = data.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) > 3 * broken:
        return as_utf8, "UTF-8 with some damaged letters"
    # Detectors misjudge a few accents in a short table, so they are asked only about other scripts.
    if re.search(rb"[\x80-\xff]{4}", data):
        from charset_normalizer import from_bytes

        if best := from_bytes(data, cp_isolation=_WINDOWS_CODE_PAGES).best():
            return str(best), best.encoding
    unusual = re.sub(rb"[\x00-\x7f]+", b"", data)[:_SAMPLE_BYTES]
    encoding = max(_WESTERN, key=lambda name: sum(c in _EXPECTED for c in unusual.decode(name, "replace")))
    return data.decode(encoding, "replace"), _WESTERN[encoding]
