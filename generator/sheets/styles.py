"""The look of an answer workbook. Only boxes are unlocked, and every cell is formatted as text."""

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Protection, Side

_INK, _GREY, _BAND, _BOX, _ASKED_BOX = "1F3552", "595959", "DCE4EE", "FFFDEB", "FFF0B3"


def named_styles() -> list[NamedStyle]:
    """Fresh for each workbook, since a style binds itself to the one it joins."""
    return [
        _style("Sheet title", size=14, bold=True, colour=_INK),
        _style("Printed"),
        _style("Strong", bold=True),
        _style("Guide", size=9, colour=_GREY),
        _style("Question", size=11, bold=True, colour=_INK, fill=_BAND),
        _style("Box", fill=_BOX, is_box=True),
        _style("Asked box", fill=_ASKED_BOX, is_box=True),
        _style("Written box", fill=_BOX, is_box=True, vertical="top"),
    ]


def _style(
    name: str,
    *,
    size: int = 10,
    bold: bool = False,
    colour: str = "000000",
    fill: str = "",
    is_box: bool = False,
    vertical: str = "center",
) -> NamedStyle:
    edge = Side(style="thin", color="8C8C8C") if is_box else Side()
    return NamedStyle(
        name,
        font=Font(name="Arial", size=size, bold=bold, color=colour),
        fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        border=Border(left=edge, right=edge, top=edge, bottom=edge),
        alignment=Alignment(horizontal="left", vertical=vertical, wrap_text=True, indent=1),
        number_format="@",
        protection=Protection(locked=not is_box),
    )
