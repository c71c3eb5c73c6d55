"""The fonts of every page. They come with dependencies, so that pages break alike on every machine."""

from importlib.util import find_spec
from pathlib import Path

TEXT_FAMILY = "STIXGeneral"


def _inside(package: str, *parts: str) -> Path:
    # Found without importing the package, which would be slow.
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent.joinpath(*parts)


TEXT_FACES = {
    (weight, style): _inside("matplotlib", "mpl-data", "fonts", "ttf", f"STIXGeneral{suffix}.ttf")
    for weight, style, suffix in [
        ("normal", "normal", ""),
        ("normal", "italic", "Italic"),
        ("bold", "normal", "Bol"),
        ("bold", "italic", "BolIta"),
    ]
}
MATH_FACE = _inside("ziamath", "fonts", "STIXTwoMath-Regular.ttf")
