"""The methods statement of the demo's releases: its figures, what it says and leaves out, and how it prints."""

import re
import shutil

import duckdb
import pytest
import released
from pages import needs_chromium, table, words
from support import NAME, Warehouse

from countycast.inputs.formats import discover
from countycast.inputs.values.place_names import seed
from countycast.printing.input_files import InputFile
from countycast.publishing import release
from countycast.publishing.statement import cautions, charts, sources
from countycast.publishing.statement.page import render
from countycast.query.source import opened

EIGHT = "past trends,SSP1,SSP2,SSP5,Factory,Retreat,Fewer births,Regional plan"
PRINTED_WIDTH = 662  # in CSS pixels: US Letter, less the margins


@pytest.fixture
def statement(tmp_path):
    def write(warehouse, scenario="past trends", **flags):
        with opened(warehouse.path, tmp_path) as source:
            asked = {flag: [value] for flag, value in (flags | {"scenario": scenario}).items()}
            page = render(source, release.choose(source, asked))
        # No code, no missing figure, and no two sentences run together.
        assert not re.search(r"uncontrolled|None|\bnan\b|[a-z]{2}\.[A-Z][a-z ]", words(page).replace("D.C", ""))
        return page

    return write


@pytest.fixture
def changed(demo, tmp_path):
    def change(*statements):
        path = shutil.copy(demo.path, tmp_path / "changed.duckdb")
        with duckdb.connect(path) as connection:
            for each in statements:
                connection.execute(*each) if isinstance(each, tuple) else connection.execute(each)
        return Warehouse(path)

    return change


def section(page, name):
    return words(re.search(rf'<section id="{name}">(.*?)</section>', page, re.S)[1])


def rows(page, name):
    """The cells of each row of a table, as text."""
    body = re.search(rf'<table id="{name}".*?<tbody>(.*?)</tbody>', page, re.S)[1]
    return [[words(cell) for cell in re.findall("<t[hd].*?</t[hd]>", row)] for row in re.findall("<tr>.*?</tr>", body)]


def numbers(cells):
    return [float(text) for text in re.findall(r"-?[0-9.]+", " ".join(cells).replace(",", "").replace("\u2212", "-"))]


@pytest.mark.parametrize(("level", "place"), [("state", "92"), ("area", "Made-up Metro"), ("county", "92007")])
def test_each_scenario_has_the_population_of_the_marts_in_any_last_year(demo, statement, level, place):
    page = statement(demo, "Fewer births,SSP2", year="2020-2053", **{level: place})
    shown = rows(page, "population-1")
    assert [row[0] for row in shown] == ["Fewer births", "SSP2: middle of the road"]
    for row, scenario in zip(shown, ["Fewer births", "SSP2"], strict=True):
        own = f"method = 'ensemble' and scenario = '{scenario}' and level = '{level}' and area = '{place}'"
        totals = [demo.frame(f"from marts.totals_in({year}) where {own}").iloc[0] for year in (2030, 2040, 2050, 2053)]
        *people, change, lower, upper = numbers(row[1:])
        expected = [*(total.population for total in totals), totals[-1].lower_80, totals[-1].upper_80]
        assert [*people, lower, upper] == pytest.approx(expected, abs=50)
        assert change == pytest.approx(totals[-1].growth_since_launch_pct, abs=0.5)
    assert "each year from 2020 to 2053" in section(page, "summary")


def test_the_targets_and_the_rates_are_those_of_the_marts(demo, statement):
    page = statement(demo, "Fewer births", state="92", year="2020-2060")
    launch_values = dict(demo.rows("select assumption, launch_value from marts.assumptions"))
    assert rows(page, "targets") == [
        [
            "Total fertility rate",
            "All 36 counties",
            "Fewer births",
            f"{launch_values['total_fertility_rate']:.2f}",
            "1.40",
            "2035",
        ],
        [
            "Life expectancy at birth",
            "Pretendia",
            "Fewer births",
            f"{launch_values['life_expectancy']:.1f}",
            "84.0",
            "2040",
        ],
        [
            "Net migration a year",
            "Pretendia",
            "Fewer births",
            f"{launch_values['net_migration']:,.0f}",
            "12,000",
            "2040",
        ],
    ]
    rates = {"total_fertility_rate": 0.005, "life_expectancy": 0.05, "net_migration_a_year": 0.5}
    for position, (column, margin) in enumerate(rates.items(), start=1):
        expected = demo.rows(f"""
            select {column} from (
                from marts.observed_components where year = 2020
                union all by name from marts.components where scenario = 'Fewer births' and year % 10 = 0
            ) where area = '92' and year <= 2060 order by year
        """)
        [shown] = rows(page, f"rate-1-{position}")
        assert numbers(shown[1:]) == pytest.approx([value for (value,) in expected], abs=margin)
    # Another state has only the target that covers every county.
    assert [row[1] for row in rows(statement(demo, "Fewer births", state="91"), "targets")] == ["All 36 counties"]


def test_the_backtests_are_those_of_the_published_places(demo, statement):
    everywhere = table(statement(demo), "county-errors")
    scores = demo.rows("""
        select launch_year, year, year - launch_year, n, median_ape_pct, mean_ape_pct, mean_alpe_pct, coverage_80_pct
        from marts.backtest_errors where method = 'ensemble' and level = 'county'
    """)
    assert len(everywhere) == len(scores) == 6
    for launch_year, year, *figures, coverage in scores:
        *shown, shown_coverage = numbers(everywhere[f"{launch_year} to {year}"])
        assert shown == pytest.approx(figures, abs=0.05)
        assert shown_coverage == pytest.approx(coverage, abs=0.5)

    page = statement(demo, "Fewer births", state="92")
    [(count, median, projected, actual)] = demo.rows("""
        select count(*), 100 * median(abs(projected / actual - 1)), sum(projected), sum(actual)
        from marts.backtest_counties
        where method = 'ensemble' and launch_year = 2005 and year = 2020 and county_fips like '92%'
    """)
    assert numbers(table(page, "county-errors")["2005 to 2020"])[1:3] == pytest.approx([count, median], abs=0.05)
    assert numbers(table(page, "backtests")["2005 to 2020"])[1:3] == pytest.approx([projected, actual], abs=0.5)
    youngest = demo.value("""
        select median_ape_pct from marts.backtest_errors_by_group
        where method = 'ensemble' and launch_year = 2005 and year = 2020 and group_name = '0-4'
    """)
    assert numbers(table(page, "age-errors")["2005 to 2020"])[1] == pytest.approx(youngest, abs=0.05)
    assert "A backtest scores past trends only." in words(page)
    assert "draws on all 36 counties that were projected" in words(page)


SAID = {
    "cohort-component projection": {"Fewer births"},
    "A control total is": {"SSP2", "Factory", "Regional plan"},
    "the gap is filled by migrants": {"Regional plan"},
    "Shared Socioeconomic Pathways (SSPs) are": {"SSP2", "Factory"},
    "A what-if adds people": {"Factory"},
    "not how likely a scenario is": {"Fewer births", "SSP2", "Factory", "Regional plan"},
    "past trends is not published here": {"Fewer births", "SSP2", "Factory", "Regional plan"},
}


@pytest.mark.parametrize("scenario", ["past trends", "Fewer births", "SSP2", "Factory", "Regional plan"])
def test_the_method_tells_only_of_the_kinds_of_scenario_that_are_used(demo, statement, scenario):
    told = section(statement(demo, scenario, state="92"), "method")
    assert {phrase for phrase in SAID if phrase in told} == {phrase for phrase in SAID if scenario in SAID[phrase]}


@pytest.mark.parametrize(
    ("method", "said", "unsaid"),
    [
        ("ensemble", ["weighted average of two", "headship", "An 80% range is"], ["Hamilton-Perry"]),
        ("blend", ["Hamilton-Perry", "(2019)", "single ages", "An 80% range is"], ["weighted average of two"]),
        ("local_level", ["(2018 draft)", "Low to high path in 2070"], ["An 80% range is", "Within the 80% range"]),
        ("cohort_component", ["Urban Institute", "No range of error"], ["single ages", "headship", "80% range"]),
        ("growth_share", ["Zarnoch", "No backtest was run"], ["single ages", "held constant", "Years ahead"]),
    ],
)
def test_each_method_has_its_own_account(demo, statement, method, said, unsaid):
    text = words(statement(demo, "SSP2" if method == "growth_share" else "past trends", method=method, state="93"))
    assert [phrase for phrase in said + unsaid if phrase in text] == said


def test_a_what_if_names_its_base_and_its_people(demo, statement):
    page = statement(demo, "Factory,Regional plan", state="91")
    assert rows(page, "what-ifs") == [["Factory", "Made-up Town County 103, Makebelieve", "2030", "4,000", "0"]]
    told = section(page, "assumptions")
    assert "Everything else follows “SSP2: middle of the road.”" in told
    assert "SSP2: middle of the road (a base for another scenario" in told
    assert told.count("It names none of the counties that are published here.") == 1
    assert "published here. It ends in 2050." in told


def test_a_long_list_of_counties_features_the_most_populous(demo, statement):
    codes = ["91001", "92007", "92019", "93001", "93023"]
    page = statement(demo, county=",".join(codes))
    largest = demo.rows(f"""
        select area_name from marts.outlook where year = 2020 and area in {tuple(codes)}
        order by population desc limit 3
    """)
    assert re.findall("<h3>(.*?): population, estimated", page) == [name for (name,) in largest]
    assert "the 3 most populous places" in words(page)


def test_the_sources_are_those_of_the_release_and_are_called_made_up(demo, statement):
    page = statement(demo, "Fewer births", state="92")
    listed = {purpose: cells for purpose, *cells in rows(page, "source-list")}
    assert listed["Population"][1] == "1990 to 2020"
    assert listed["Assumptions"][0].endswith("fewer_births.csv")
    assert not {"Control totals", "What-ifs"} & set(listed)
    assert all(text.startswith("Made-up") or text.endswith("Built into countycast") for text, _ in listed.values())
    assert "These projections rest on made-up data." in words(page)
    assert "(made-up data)" in section(page, "citation")
    assert demo.value("select value from marts.build_info where key = 'citation'") in section(page, "citation")


@pytest.mark.parametrize(
    ("layout", "name", "start", "end"),
    [
        ("census_syasex", "cc-est2024-syasex-49.csv.gz", "U.S. Census Bureau, county population", ", Vintage 2024"),
        ("census_alldata", "co-est00int-alldata-49.csv", "U.S. Census Bureau", "Hispanic origin"),
        ("seer", "us.1990_2024.20ages.adjusted.txt.gz", "National Cancer Institute", ", release of 1990\u20132024"),
        ("seer", "us.1990_2020.19ages.mine.txt", "County population estimates", "supplied for these projections"),
        ("acs_b25007", "acsdt5y2024-b25007.dat", "U.S. Census Bureau, American", ", 2024 5-year estimates"),
        ("national_people", "np2023_d1_mid.csv", "U.S. Census Bureau, national", ", 2023 series"),
        ("iamc", "ssp_basic_drivers_release_3.2_full.xlsx", "International Institute", ", release 3.2"),
        ("census_pco1", "pco1_2010.json", "U.S. Census Bureau, decennial", ", 2010"),
        ("irs_flows", "countyoutflow2324.csv", "Internal Revenue Service", ", 2023\u20132024"),
        ("households", "est2020.csv", "Households by county", "supplied for these projections"),
    ],
)
def test_a_source_has_a_title_and_the_vintage_in_its_name(layout, name, start, end):
    title = sources.title(InputFile(layout, name), has_ssps=True)
    assert title.startswith(start)
    assert title.endswith(end)


def test_every_title_is_of_a_layout_and_a_new_layout_needs_none():
    assert set(sources.TITLES) <= {layout.name for layout in discover()}
    assert sources.title(InputFile("new_layout", "new.csv")) == "Data, as supplied for these projections"


def test_the_cautions_are_those_of_the_places_method_scenarios_and_years(demo, statement):
    def told(*scenario, **flags):
        return section(statement(demo, *scenario, **flags), "cautions")

    assert (
        "impossibly old. Do not use the figures that far ahead. Where: Made-up Retirement County 212 (from 2091)"
        in (told(method="blend", state="92"))
    )
    for flags in ({"method": "blend", "state": "91"}, {"method": "blend", "year": "2020-2090"}, {"state": "92"}):
        assert "impossibly old" not in told(**flags)
    assert re.search("steadily lost people.*?Under: Fewer births\\.", told("past trends,Fewer births"))
    assert "steadily lost people" not in told()
    assert "From 2036 on, the 80% ranges are untested" in told()
    assert "untested" not in told(year="2020-2035")
    assert not re.search(r"left out|--|marts\.|\.csv", told(EIGHT))


def test_a_caution_of_an_unknown_kind_is_shown_in_the_builds_words(changed, statement):
    warehouse = changed("""
        insert into marts.cautions by name
        select 'county' as level, * from (values
            ('new_note', 'info', '92007', null, 'A new note.'),
            ('new_note', 'info', '92007', null, 'A second note.'),
            ('new_warning', 'warning', '92001', 'SSP2', 'A warning on the base.'),
            ('new_warning', 'warning', '91001', null, 'A warning on another state.'),
            ('college_ages_not_split', 'warning', '92003', null, 'Fetch single ages.')
        ) as given (check_name, severity, area, scenario, detail)
    """)
    told = section(statement(warehouse, "past trends,Factory", state="92"), "cautions")
    assert "A new note. Where: Made-up City County 204." in told
    assert "A second note." in told
    assert "A warning on the base. Where: Made-up Decline County 201. Under: Factory." in told
    assert "and not the single ages within them." in told
    assert not re.search("another state|Fetch", told)


def test_every_kind_of_caution_that_the_statement_names_exists():
    named = {
        *cautions.SENTENCES,
        *cautions.NOT_ABOUT_THE_RELEASE,
        *cautions.TOLD_ELSEWHERE,
        *cautions.NOTES_TOLD_ELSEWHERE,
    }
    assert named <= {row["check_name"] for row in seed("check_kinds")}


def test_users_text_stays_text_and_keeps_its_capitals(changed, statement):
    warehouse = changed(
        ("update marts.scenarios set label = ?, description = ? where scenario = 'Factory'", [f"<i>eV {NAME}", NAME]),
        ("update marts.counties set county_name = ? where county_fips = '91005'", [NAME]),
        (
            "insert into marts.cautions (check_name, level, area, detail) values ('new', 'nation', 'All', ?)",
            [NAME],
        ),
    )
    page = statement(warehouse, "Factory,SSP2", county="91005")
    assert not re.search("<(img|b|i|script)\\b|https?:", page)
    assert rows(page, "population-1")[0][0] == f"<i>eV {NAME}"
    assert all(NAME in section(page, name) for name in ("summary", "assumptions", "cautions", "citation"))


def test_a_compact_warehouse_has_the_same_statement(demo, compact, statement):
    full, small = (statement(each, EIGHT, state="93", year="2020-2043") for each in (demo, compact))
    for name in ("summary", "sources", "method", "assumptions", "backtests", "cautions"):
        assert section(full, name) == section(small, name)


@pytest.mark.parametrize("commit", released.COMMITS)
def test_a_released_warehouse_has_a_statement(statement, tmp_path, commit):
    old = released.warehouse(commit, tmp_path)
    page = statement(old, "past trends,SSP2", state="92", year="2020-2040")
    expected = old.value("""
        select population from marts.state_projections
        where method = 'ensemble' and scenario = 'SSP2' and state_fips = '92' and year = 2040
    """)
    assert numbers(rows(page, "population-1")[1][1:])[3] == pytest.approx(expected, abs=50)
    assert "An earlier version of countycast made these projections" in words(page)
    assert not re.search("one of its limits|control totals start", section(page, "cautions"))


def test_labels_are_moved_apart_evenly_and_stay_on_the_chart():
    assert charts.spread([10, 100, 100, 199, 200], lowest=200) == [10, 93.5, 106.5, 187, 200]


@needs_chromium
def test_it_prints_on_us_letter_with_nothing_clipped(changed, browser, statement):
    warehouse = changed(("update marts.scenarios set label = ? where scenario = 'Factory'", ["W" * 70]))
    with browser.new_page(
        offline=True, java_script_enabled=False, viewport={"width": PRINTED_WIDTH, "height": 900}
    ) as tab:
        tab.emulate_media(media="print")
        tab.set_content(statement(warehouse, EIGHT))
        printed = tab.pdf(prefer_css_page_size=True)
        assert set(re.findall(rb"/MediaBox \[.*?\]", printed)) == {b"/MediaBox [0 0 612 792]"}
        assert len(re.findall(rb"/Type\s*/Page\b", printed)) > 4
        measure = "elements => elements.map(element => element.getBoundingClientRect().toJSON())"
        boxes, unbroken = (tab.eval_on_selector_all(each, measure) for each in ("table, svg text", ".chart, .rate"))
    assert min(box["left"] for box in boxes) >= 0
    assert max(box["right"] for box in boxes) <= PRINTED_WIDTH + 0.5
    assert max(box["height"] for box in unbroken) < 900  # a page's height, so that no chart need be split


def test_years_between_the_published_ones_are_in_the_tables(demo, statement):
    page = statement(demo, "Regional plan,Retreat", county="93007", year="2033,2062")
    in_2033 = demo.value("""
        select population from marts.totals_in(2033)
        where (method, scenario, area) = ('ensemble', 'Regional plan', '93007')
    """)
    assert numbers(rows(page, "population-1")[0][1:2]) == pytest.approx([in_2033], abs=50)
    assert "2065" in section(page, "assumptions")  # the end of the period that includes 2062
    assert len(rows(statement(demo, county="93007", year="2023"), "rate-1-1")) == 1


def test_the_launch_year_alone_has_no_table_of_projections(demo, statement):
    assert "population-1" not in statement(demo, county="93007", year="2020")


def test_a_rule_for_the_counties_migration_is_stated(statement, changed):
    own_averages = changed("""
        update marts.assumptions set county_shares = 'average 2011-2020' where assumption = 'net_migration'
    """)
    said = section(statement(own_averages, "Fewer births", state="92"), "assumptions")
    assert "each county of Pretendia starts from its own migration (average 2011-2020)" in said


def test_single_ages_are_cited_where_the_history_prefers_another_file(statement, changed):
    add_file = "insert into marts.build_info values (?, 'sha256=0 layout=census_syasex file_path=')"
    warehouse = changed(
        *((add_file, [f"input_file:population/cc-est2024-syasex-{state}.csv"]) for state in (91, 92)),
        "insert into rates.age_patterns values ('92007', 2020, 'All', 'All', 0, 1, 1)",
    )
    said = section(statement(warehouse, state="92"), "sources")
    assert ("syasex-92" in said, "syasex-91" in said) == (True, False)


def test_each_place_of_a_caution_has_its_own_scenarios(statement, changed):
    add_caution = """
        insert into marts.cautions (check_name, severity, method, scenario, level, area, detail)
        values ('students_stay', 'info', 'ensemble', ?, 'county', ?, '')
    """
    cases = (["SSP2", "92005"], ["SSP5", "92005"], ["SSP5", "92007"])
    said = section(statement(changed(*((add_caution, case) for case in cases)), "SSP2,SSP5", state="92"), "cautions")
    assert re.search(r"Where: Made-up Suburb County 203\. Also, under SSP5[^.]*: Made-up City County 204\.", said)
