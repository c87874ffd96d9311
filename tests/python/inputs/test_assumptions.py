import pytest
from support import inspected, write

from countycast.errors import UserError
from countycast.inputs import recognition

HEADER = "scenario,state,county_fips,year,total_fertility_rate,life_expectancy,net_migration\n"
COUNTIES = "A,,20161,2030,,,300\nA,,20173,2030,,,200\n"
PARTS = "scenario,year,net_migration,domestic_migration,international_migration\n"


def read(tmp_path, text):
    path = write(tmp_path / "own.csv", text)
    return recognition.read(path, recognition.recognize(path, "assumptions"))


def test_a_row_is_for_a_county_a_state_or_all_and_an_empty_county_is_not_the_one_above(tmp_path):
    rows = read(
        tmp_path, HEADER + 'A,KS,Riley,2030,1.2,,\nA,KS,,2035,,,"-1,500"\nA,,,2040,,81,Average 2011-2019\nB,,,2030,,,'
    )
    assert rows[["area", "assumption", "value", "first_year", "last_year"]].fillna(0).to_numpy().tolist() == [
        ["20161", "total_fertility_rate", 1.2, 0, 0],
        ["20", "net_migration", -1500, 0, 0],
        ["All", "life_expectancy", 81, 0, 0],
        ["All", "net_migration", 0, 2011, 2019],
        ["All", 0, 0, 0, 0],
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + "A,,,2030,14,,", "line 2: total_fertility_rate 14 is outside the possible range of 0 to 6"),
        (HEADER + "A,,,2030,1.5,,\nA,,,2040,,8.2,", "line 3: life_expectancy 8.2 is outside the possible range"),
        (HEADER + "A,,,2030,average 2011-2019,,", "line 2: .* is not a number"),
        (HEADER + "A,,,2030,,,average 2019-2011", "line 2: .* does not give a valid span of years"),
        (HEADER + "A,,,2030,,,2%", "line 2: .* is not a number"),
        (HEADER + "A,,,2030,1.5,,\nA,,,2030,1.6,,", "line 3: this row is a duplicate of line 2"),
        (PARTS + "A,2030,500,100,300", "line 2: net_migration is 500, but domestic_migration and .* add up to 400"),
        ("scenario,year,tfr,life_expectency\nA,2030,1.5,80", "'life_expectency' is not understood"),
        ("scenario,year,sex,life_expectancy\nA,2030,F,83", "'sex' is not supported, .* divided by sex. Give figures"),
        ("year,Life expectancy male,Life expectancy female\n2030,78,83", "is not supported, .* divided by sex"),
        ("scenario,year,net_migration_rate\nA,2030,4", "is not supported: migration cannot be a rate"),
        ("scenario,year,tfr,births\nA,2030,1.5,900", "'births' is not supported"),
        ("scenario,variable,2030\nA,Births,900", "line 2, column '2030': assumption 'Births' is not supported"),
        ("scenario,state,2025-2030\nA,KS,900", "'2025-2030' spans several years. .* people a year"),
        ("Population under high migration\nstate,2030,2040\nKS,900,950", "does not say what its figures are"),
        (
            HEADER + COUNTIES + "A,,Total,2030,,,600",
            "line 4: this row is called a total, but .* is 600, .* add up to 500",
        ),
        (
            HEADER + "A,,20161,2030,1.5,,\nA,,Total,2030,1.5,,",
            "line 3: this row is called a total, but .* cannot be checked",
        ),
        ("scenario,year,notes\nA,2030,none", "the table has no assumptions"),
    ],
)
def test_an_impossible_or_contradictory_row_is_refused_by_its_line(tmp_path, text, message):
    with pytest.raises(UserError, match=message):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("last_row", "wider", "said"),
    [
        ("A,,Total,2030,,,500", [], "totals of other rows"),
        ("A,KS,TOTAL,2030,,,500", [], "totals of other rows"),
        ("A,,Region total,2030,1.5,,500", [], "totals of other rows"),
        ("Total,,,2030,,,500", [], "totals of other rows"),
        ("A,KS,Total,2030,,,900", ["20"], "is read as an assumption for all of Kansas"),
        ("A,,,2030,,,500", ["All"], "is the sum of other rows"),
        ("A,,Statewide,2030,,,900", ["20"], ""),
        ("A,,,2030,,,900", ["All"], ""),
    ],
)
def test_a_total_of_the_rows_above_is_no_target_of_a_wider_place(tmp_path, last_row, wider, said):
    assert read(tmp_path, HEADER + COUNTIES + last_row).area.tolist() == ["20161", "20173", *wider]
    notes = " ".join(inspected(tmp_path / "own.csv", "assumptions")["notes"])
    assert said in notes if said else not notes


@pytest.mark.parametrize(
    ("text", "is_for_nation"),
    [
        ("state,year,net_migration\nUnited States,2030,900", True),
        ("state,year,net_migration\nU.S.,2030,900", True),
        ("Net immigration to the United States\nyear,net_migration\n2030,900", True),
        ("From the U.S. Census Bureau\nyear,net_migration\n2030,900", False),
        ("National outlook\nstate,year,net_migration\nKS,2030,900", False),
        ("state,year,net_migration\nAll,2030,900", False),
    ],
)
def test_a_row_or_a_title_may_say_that_a_figure_is_the_nations(tmp_path, text, is_for_nation):
    assert read(tmp_path, text).is_for_nation.tolist() == [is_for_nation]


@pytest.mark.parametrize("header", ["Region", "Planning district", "Zone"])
def test_places_that_are_no_counties_are_never_proposed_as_scenarios(tmp_path, header):
    text = f"{header},Year,NetMigration\nNorth shore,2030,900\nUplands,2030,-250"
    report = inspected(write(tmp_path / "own.csv", text), "assumptions")
    assert report["proposal"] is None
    assert "counties or states" in report["refusal"] or "states or counties" in report["refusal"]


def test_inspect_says_back_each_assumption(tmp_path):
    text = "scenario,state,year,TFR,Net migration (thousands)\nLow,KS,2030,1.5,-2.5"
    fertility, migration = inspected(write(tmp_path / "own.csv", text), "assumptions")["understood"]
    assert fertility["examples"] == ["1.5 children per woman in Kansas by 2030"]
    assert migration == {
        "name": "Low, net_migration",
        "covers": "everyone in Kansas",
        "ages": ["all ages"],
        "unit": "thousands of people a year",
        "examples": ["-2,500 people a year in Kansas by 2030"],
        "values": [-2500],
    }
