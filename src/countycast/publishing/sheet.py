"""`Sheet` and `Column`, which describe a table of the workbook without saying how it is written."""

from dataclasses import dataclass, replace
from enum import Enum

from countycast.query.source import Source


class Kind(Enum):
    """What a column holds: its SQL type, and its number format in Excel."""

    TEXT = "text", "@"  # so that a FIPS code keeps its leading zero
    PROSE = "varchar", "General"  # long enough to wrap; Excel shows a long text as #### under the format @
    YEAR = "integer", "0"
    COUNT = "bigint", "#,##0"
    ONE_DECIMAL = "decimal(38, 1)", "#,##0.0"
    TWO_DECIMALS = "decimal(38, 2)", "#,##0.00"
    # Such as migrants in one row, and children per woman in the next. Only a figure under 100 shows decimals.
    MIXED_UNITS = "decimal(38, 2)", "[>=100]#,##0;[<=-100]-#,##0;0.00"

    def __init__(self, sql_type: str, number_format: str) -> None:
        self.sql_type, self.number_format = sql_type, number_format

    @property
    def is_text(self) -> bool:
        return self in (Kind.TEXT, Kind.PROSE)


@dataclass(frozen=True)
class Column:
    title: str
    sql: str  # an expression on its sheet's `rows`
    kind: Kind = Kind.COUNT


@dataclass(frozen=True)
class Sheet:
    name: str
    about: str  # what the sheet holds, for the contents
    keys: list[Column]  # these say what a row is about, and stay in view
    figures: list[Column]
    rows: str  # what follows `from` in the sheet's query
    order: str  # what follows `order by`

    @property
    def columns(self) -> list[Column]:
        return [*self.keys, *self.figures]

    @property
    def unsorted_query(self) -> str:
        selected = [f'({column.sql})::{column.kind.sql_type} as "{column.title}"' for column in self.columns]
        return f"select {', '.join(selected)} from {self.rows}"

    @property
    def query(self) -> str:
        """The sheet's rows in order, with the titles as the names of the columns."""
        return f"{self.unsorted_query} order by {self.order}"


def without_empty_columns(source: Source, sheet: Sheet) -> Sheet:
    """Drops the columns that no row has a value in, such as the ranges of a method that gives none."""
    [counts] = source.rows(f"select count(columns(*)) from ({sheet.unsorted_query})")
    keys, figures = ([column for column in part if counts[column.title]] for part in (sheet.keys, sheet.figures))
    return replace(sheet, keys=keys, figures=figures)
