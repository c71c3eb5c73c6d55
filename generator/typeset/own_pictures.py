"""Vets an instructor's own picture: it must be of a sane size, run nothing and link to nothing."""

import base64
import io
import math
import re
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from bank.errors import SplitmarkError

MAX_PICTURE_PIXELS = 25_000_000
MAX_SVG_ELEMENTS = 50_000
MAX_SVG_DEPTH = 100
_PIXELS_PER_MM = 12  # about 300 to the inch
_EMBEDDED = re.compile(r"data:image/(?:png|jpeg);base64,(.*)", re.DOTALL)
# A backslash in CSS can spell `url` or `@import` in disguise.
_REACHES_OUT = re.compile(r"""@import|image-set|\\|url\(\s*+(?!['"]?(#|data:))""", re.IGNORECASE)
_REFERENCE = re.compile(r"""(?:^|url\(\s*+['"]?)#([^\s'")]+)""")


@lru_cache(maxsize=64)
def inspected(name: str, content: bytes) -> tuple[str, float]:
    """The picture's media type, and its height over its width."""
    if name.lower().endswith(".svg"):
        return "image/svg+xml", _svg_tallness(name, content)
    width, height = _pixels(name, content, ["PNG"])
    return "image/png", height / width


@lru_cache(maxsize=64)
def at_print_size(name: str, png: bytes, width_mm: float) -> bytes:
    """A scan or photograph has far more pixels than print needs, and every paper would carry them."""
    from PIL import Image

    try:
        with Image.open(io.BytesIO(png), formats=["PNG"]) as image:
            width = math.ceil(width_mm * _PIXELS_PER_MM)
            # Pillow would clip sixteen-bit greys.
            if image.width <= width or image.mode.startswith("I"):
                return png
            smaller = image.convert("RGBA" if image.has_transparency_data else "RGB")
    except (OSError, SyntaxError, ValueError):
        raise SplitmarkError(f"'{name}' is damaged. Save it again.") from None
    smaller.thumbnail((width, smaller.height), Image.Resampling.LANCZOS)
    smaller.save(saved := io.BytesIO(), "PNG")
    return min(png, saved.getvalue(), key=len)


def _pixels(name: str, content: bytes, formats: list[str]) -> tuple[int, int]:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=formats) as image:
            width, height = image.size
            image.verify()
    except Image.DecompressionBombError:
        width = height = MAX_PICTURE_PIXELS
    except (OSError, SyntaxError, ValueError):
        raise SplitmarkError(f"'{name}' is not a PNG picture, or is damaged. Save it again.") from None
    if width * height > MAX_PICTURE_PIXELS:
        raise SplitmarkError(f"'{name}' is over the limit of {MAX_PICTURE_PIXELS:,} pixels. Scale it down.")
    return width, height


def _svg_tallness(name: str, content: bytes) -> float:
    try:
        root = ElementTree.fromstring(content.decode("utf-8-sig"))
    except (ParseError, UnicodeDecodeError, DefusedXmlException):
        root = None
    if root is None or _tag(root) != "svg":
        raise SplitmarkError(f"'{name}' is not a plain SVG in UTF-8. Save it again as plain SVG.")
    _check_extent(name, root)
    if b"<?xml-stylesheet" in content or not all(_is_inert(name, element) for element in root.iter()):
        raise SplitmarkError(f"'{name}' holds a script or a link to another file. Save it as plain SVG.")
    box = root.get("viewBox") or f"{root.get('width')} {root.get('height')}"
    sizes = [float(size) for size in re.findall(r"[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?", box[:200])[-2:]]
    tallness = sizes[1] / sizes[0] if len(sizes) == 2 and sizes[0] else 1.0
    return tallness if 0 < tallness < math.inf else 1.0


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _check_extent(name: str, root: Element) -> None:
    """Counts what would be drawn, since a few `use` elements can copy one another into millions."""
    by_id = {element.get("id"): element for element in root.iter()}
    pending = [(root, 1)]
    for _ in range(MAX_SVG_ELEMENTS + 1):
        if not pending:
            return
        element, depth = pending.pop()
        if depth > MAX_SVG_DEPTH:
            raise SplitmarkError(f"'{name}' is over the limit of {MAX_SVG_DEPTH} levels. Save it as a PNG.")
        named = [found for value in element.attrib.values() for found in _REFERENCE.findall(value)]
        pending += [
            (inner, depth + 1) for inner in (*element, *(by_id[key] for key in named if key in by_id))
        ]
        if len(pending) > MAX_SVG_ELEMENTS:
            break
    raise SplitmarkError(f"'{name}' is over the limit of {MAX_SVG_ELEMENTS:,} elements. Save it as a PNG.")


def _is_inert(name: str, element: Element) -> bool:
    # Attributes in an editor's own namespace, such as Inkscape's export path, are never acted on.
    styles = [value for key, value in element.attrib.items() if not key.startswith("{")]
    styles += element.itertext() if _tag(element) == "style" else ()
    links = [value.strip() for key, value in element.attrib.items() if key.endswith("href")]
    return (
        _tag(element) not in ("script", "foreignObject")
        and not any(key.lower().startswith("on") for key in element.attrib)
        and all(link.startswith("#") or _is_embedded_picture(name, link) for link in links)
        and not any(map(_REACHES_OUT.search, styles))
    )


def _is_embedded_picture(name: str, link: str) -> bool:
    embedded = _EMBEDDED.fullmatch(link)
    try:
        content = base64.b64decode(embedded[1]) if embedded else b""
    except ValueError:
        return False
    return bool(content and _pixels(f"{name} (a picture within it)", content, ["PNG", "JPEG"]))
