"""The text with which each command's `--help` opens: what the command is for, and examples. cli.py has the flags.

The text is printed as it is written here, so its paragraphs are wrapped for a terminal of 80 columns.
"""

import argparse
import textwrap
from typing import NamedTuple


class Formatter(argparse.RawDescriptionHelpFormatter):
    """Keeps the lines of a description, and never splits a flag or a value such as 5-17 at its hyphen."""

    def _split_lines(self, text: str, width: int) -> list[str]:
        return textwrap.wrap(text, width, break_on_hyphens=False, break_long_words=False)


class CommandHelp(NamedTuple):
    purpose: str  # one line, for the list of commands
    usage: str  # what follows the command's name
    description: str


COUNTYCAST = """\
Project the population of US counties by age, sex and race.

`countycast build` reads a folder of input files, called a data directory, and
writes its projections to one DuckDB file, called a warehouse. Other commands
turn the warehouse into tables and pages.

examples:
  Try countycast on its made-up demo data:
    countycast build
    countycast report countycast.duckdb

  Project one real state, and make a handout for one of its counties:
    countycast fetch data --states DE
    countycast build --data data --states DE --out delaware.duckdb
    countycast profile delaware.duckdb --place Kent --out kent.html
"""

BUILD = CommandHelp(
    purpose="project the population, and save the results as a warehouse",
    usage="[--data DIR] [--out FILE] [options]",
    description="""\
Project the population of every county in your data, and save the results in
one DuckDB file, called a warehouse. The build tests its inputs and results,
and writes the warehouse only if every test passes. It ends by printing the
projected totals and the warnings that matter most.

examples:
  Build the made-up demo into countycast.duckdb:
    countycast build

  Project Kansas to 2050, after `countycast fetch data --states KS`:
    countycast build --data data --states KS --horizon-year 2050

In the options, a LIST has commas between its items, as in KS,MO.
""",
)

CHECKS = CommandHelp(
    purpose="print all of a build's warnings and notes",
    usage="[WAREHOUSE] [options]",
    description="""\
Print all the warnings and notes from a build, grouped by subject. A warning is
something to check before you quote the figures. A note says what was assumed.

examples:
  Print everything for countycast.duckdb:
    countycast checks

  Print only what applies to one county and one method:
    countycast checks kansas.duckdb --place Riley --method ensemble

In the options, a LIST has commas between its items, as in ensemble,blend.
""",
)

FETCH = CommandHelp(
    purpose="download the public input files into a data directory",
    usage="DIR [options]",
    description="""\
Download the public files that a build needs: the population history, national
scenarios, geography, births, deaths, migration and households. Only the
population history is required, so any other file that fails gives a warning.
Run the command again to resume. It never replaces a file of your own.

Counts of people in dormitories, prisons and other group quarters need a free
key from https://api.census.gov/data/key_signup.html. Put the key in the
environment variable CENSUS_API_KEY.

examples:
  Download the files for Kansas and Missouri into the folder `data`:
    countycast fetch data --states KS,MO

  Download the files for the nation:
    countycast fetch data
""",
)

INSPECT = CommandHelp(
    purpose="show how countycast reads your input files, without building",
    usage="PATH [PATH ...] [options]",
    description="""\
Show how countycast reads your input files, without running a build. For each
file, it prints the columns that it used, what it left out, and the counties,
years and totals that it found. If a file cannot be used, it says why, and the
command exits with status 1. Gaps between files show up only in a build.

examples:
  Inspect every file in a data directory:
    countycast inspect data

  Inspect a table of adopted county totals that is in another folder:
    countycast inspect adopted.xlsx --role controls --states KS
""",
)

EXPORT = CommandHelp(
    purpose="write a table from a warehouse as Excel, CSV or Parquet",
    usage="WAREHOUSE --out FILE [options]",
    description="""\
Write one of a warehouse's output tables, called marts, to an Excel, CSV or
Parquet file. You can choose the places, years and ages. A table has rows for
every method and scenario, so choose one of each before you add rows together.

examples:
  Write every county's total on past trends, with a column for each year:
    countycast export countycast.duckdb --table county_projections --method ensemble --scenario uncontrolled --wide --out counties.xlsx

  Write the recommended projection of every county and state for 2032:
    countycast export countycast.duckdb --table outlook --year 2032 --out outlook.csv

  Write every county's births, deaths and net migration in each of five years:
    countycast export countycast.duckdb --table yearly_county_components --year 2026-2030 --names --out components.csv

In the options, a LIST has commas between its items, as in KS,MO.
""",  # noqa: E501 (an example must be one line, to be pasted into any shell)
)

COMPARE = CommandHelp(
    purpose="explain why two projections differ",
    usage="OLD [NEW] [options]",
    description="""\
Explain why one projection differs from another: this year's warehouse from
last year's, or one scenario from another. The command prints the places that
changed most, their households, and the assumptions, settings and input files
that differ. It splits each place's change into parts that add up:

  revision     the change to the estimate for the old launch year
  surprise     growth between the launch years, minus the growth projected
  outlook      the change in projected growth after the new launch year,
               which is the sum of:
    births       the people added by more births, or lost to fewer
    deaths       the people added by fewer deaths, or lost to more
    migration    the people added by more net migration, or lost to less

A launch year is the last observed year that a projection starts from. With
--ages, the outlook is not split, and households are not compared.

examples:
  Print the largest changes for 2050:
    countycast compare last_year.duckdb countycast.duckdb

  Also write every place's change for 2040 to a workbook:
    countycast compare last_year.duckdb countycast.duckdb --year 2040 --out changes.xlsx

  Compare two scenarios of one warehouse:
    countycast compare countycast.duckdb --scenario High --against Low

In the options, a LIST has commas between its items, as in KS,MO.
""",
)

REPORT = CommandHelp(
    purpose="write an interactive web page for exploring a warehouse",
    usage="WAREHOUSE [options]",
    description="""\
Write an interactive web page for exploring every place, method and scenario in
a warehouse, with maps, charts and tables. The page is one HTML file that needs
no network. For a handout on one place, use `countycast profile` instead.

examples:
  Write the report, which you can then open in a browser:
    countycast report countycast.duckdb --out report.html
""",
)

PROFILE = CommandHelp(
    purpose="write a two-page handout on one county, area or state",
    usage="WAREHOUSE --place NAME --out FILE [options]",
    description="""\
Write a handout on one county, area or state, for readers who are not
demographers. It has a short summary, charts, tables and cautions. The handout
is one HTML file, which prints on two pages from a browser.

examples:
  Write a handout on one of the demo's counties:
    countycast profile countycast.duckdb --place 92007 --out profile.html

  Write a handout on Riley County, Kansas, that looks ahead to 2040:
    countycast profile kansas.duckdb --place "Riley, KS" --year 2040 --out riley.html
""",
)

PUBLISH = CommandHelp(
    purpose="write a workbook and a methods statement, ready to release",
    usage="WAREHOUSE --scenario LIST --out DIR [options]",
    description="""\
Write what an office releases, as two files in one folder:

  projections.xlsx  totals with their ranges, ages and sexes, single ages,
                    households, measures, births, deaths, migration and the
                    assumptions, for every year, in whole people that add up
  methods.html      the sources, the method, the past errors, the cautions and
                    how to cite the figures, to print on US Letter

A table that is too long for Excel is written as a CSV file beside them.

examples:
  Publish two of the demo's scenarios for one state, to 2040:
    countycast publish countycast.duckdb --scenario uncontrolled,SSP2 --state 92 --year 2020-2040 --out release

  Publish your own three series for every county and year:
    countycast publish kansas.duckdb --scenario Low,Middle,High --out release

In the options, a LIST has commas between its items, as in KS,MO.
""",
)
