"""Builds a problem's figures, and reads an instructor's own pictures from the problem's folder."""

from collections.abc import Callable
from pathlib import Path

from bank.building.context import Context
from bank.errors import SplitmarkError
from bank.problem import Figure

MAX_PICTURE_BYTES = 5_000_000

ReadPicture = Callable[[str], bytes]


def build_figure(context: Context, index: int, read_picture: ReadPicture) -> Figure:
    spec, path = context.spec.figure[index], ("figure", index)
    parameters = {}
    for name, text in spec.parameters.items():
        with context.at(*path, "with", name):
            parameters[name] = context.parse(text)
            context.kind(parameters[name])
    with context.at(*path):
        if (spec.file is None) == (spec.template is None):
            raise SplitmarkError("A figure needs either `file` or `template`.")
        if spec.file is not None and not spec.file.lower().endswith((".png", ".svg")):
            raise SplitmarkError(
                f"A figure's file must be a PNG or an SVG; '{spec.file}' is neither. "
                "Open it in a picture editor, such as Paint, and save it as PNG."
            )
        content = b"" if spec.file is None else read_picture(spec.file)
    return Figure(
        template=spec.template or "",
        parameters=parameters,
        labels={name: context.prose(text, *path, "labels", name) for name, text in spec.labels.items()},
        file=spec.file or "",
        content=content,
        caption=context.prose(spec.caption, *path, "caption"),
        on_paper=spec.show == "paper",
        width=spec.width,
        place=context.document.place(*path),
    )


def pictures_in(folder: Path) -> ReadPicture:
    def read(name: str) -> bytes:
        try:
            path = (folder / name).resolve()
            if not path.is_relative_to(folder.resolve()):
                raise SplitmarkError(f"The picture '{name}' is outside the problem's folder. Copy it in.")
            if not path.is_file():
                raise SplitmarkError(
                    f"The picture '{name}' is not in the problem's folder. "
                    "Put it beside the problem's file, and give just its name."
                )
            if path.stat().st_size > MAX_PICTURE_BYTES:
                raise SplitmarkError(
                    f"The picture '{name}' is over the size limit of {MAX_PICTURE_BYTES:,} bytes."
                )
            return path.read_bytes()
        except SplitmarkError:
            raise
        except (OSError, ValueError, RuntimeError):
            raise SplitmarkError(f"The picture '{name}' cannot be read.") from None

    return read
