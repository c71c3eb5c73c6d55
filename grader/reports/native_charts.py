"""Puts the report's charts in a workbook, as the spreadsheet's own."""

from typing import Any

from generator.tables.plain_workbook import Table
from generator.tables.writing import cell_text
from grader.reports.charts import COLOURS, Chart, charts_of
from grader.reports.model import NOT_ENOUGH, ClassStatistics

_DATA = "Chart data"
_WIDTH, _HEIGHT, _ROWS_EACH, _COLUMNS_EACH = 690, 350, 18, 11
_PLAIN = {"size": 9, "bold": False}


def add_charts(workbook: Any, sheet: Any, statistics: ClassStatistics) -> None:
    """Two abreast on `sheet`, with their figures on a sheet of their own."""
    data = Table(workbook, _DATA, {"chart": 52, "first series": 22, "second series": 22})
    data.sheet.set_column(1, 2, 22, workbook.add_format({"align": "left"}))
    charts = charts_of(statistics).values()
    if not charts:
        sheet.write_string(0, 0, NOT_ENOUGH.capitalize())
    for number, chart in enumerate(charts):
        data.extend([[], [chart.title, *chart.series]])
        heading = data.rows
        columns = ([value and round(value, 4) for value in values] for values in chart.series.values())
        data.extend(zip(chart.categories, *columns, strict=True))
        down, across = divmod(number, 2)
        sheet.insert_chart(
            down * _ROWS_EACH,
            across * _COLUMNS_EACH,
            _native(workbook, chart, heading),
            {"x_offset": 5, "y_offset": 5, "description": chart.title},
        )
    sheet.hide_gridlines(2)
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 1)


def _native(workbook: Any, chart: Chart, heading: int) -> Any:
    kind = {"type": "bar" if chart.horizontal else "column"}
    native = workbook.add_chart(kind | ({"subtype": "stacked"} if chart.stacked else {}))
    first, last = heading + 1, heading + len(chart.categories)
    for column, (name, values) in enumerate(chart.series.items(), 1):
        # The copies of the data are for viewers that draw a chart without reading its cells.
        native.add_series(
            {
                "name": name,
                "categories": [_DATA, first, 0, last, 0],
                "categories_data": [cell_text(category) for category in chart.categories],
                "values": [_DATA, first, column, last, column],
                "values_data": ["" if value is None else value for value in values],
                "fill": {"color": COLOURS[column - 1]},
                "gap": 40 if len(values) > 2 else 300,
            }
        )
    categories: dict[str, Any] = {"name": chart.category_axis, "name_font": _PLAIN, "num_font": _PLAIN}
    categories |= {"label_position": "low", "reverse": chart.horizontal, "text_axis": True}
    scale = {"name": chart.value_axis, "name_font": _PLAIN, "num_font": _PLAIN}
    scale |= {"num_format": chart.number_format}
    scale |= {"major_gridlines": {"visible": True, "line": {"color": "#E2E2E2"}}}
    native.set_x_axis(scale | _span(chart) if chart.horizontal else categories)
    native.set_y_axis(categories | {"crossing": "max"} if chart.horizontal else scale | _span(chart))
    native.set_title({"name": chart.title, "name_font": {"size": 12}})
    native.set_legend({"position": "bottom"} if len(chart.series) > 1 else {"none": True})
    native.set_size({"width": _WIDTH, "height": _HEIGHT})
    return native


def _span(chart: Chart) -> dict[str, Any]:
    if chart.limits:
        return {"min": chart.limits[0], "max": chart.limits[1]}
    tallest = max(sum(filter(None, stack)) for stack in zip(*chart.series.values(), strict=True))
    # Left to itself, a short axis would count students in halves.
    return {"min": 0} | ({"major_unit": 1} if tallest < 10 else {})
