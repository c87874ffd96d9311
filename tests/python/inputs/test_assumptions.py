import pytest
from support import write

from countycast.errors import UserError
from countycast.inputs import recognition

HEADER = "scenario,state,county_fips,year,total_fertility_rate,life_expectancy,net_migration\n"
PARTS = "scenario,year,net_migration,domestic_migration,international_migration\n"


def read(tmp_path, text):
    path = write(tmp_path / "own.csv", text)
    return recognition.read(path, recognition.recognise(path, "assumptions"))


def test_a_row_is_for_a_county_a_state_or_all_and_an_empty_county_is_not_the_one_above(tmp_path):
    rows = read(
        tmp_path, HEADER + 'A,KS,Riley,2030,1.2,,\nA,KS,,2035,,,"-1,500"\nA,,,2040,,81,Average 2011-2019\nB,,,2030,,,'
    )
    assert rows[["area", "measure", "value", "first_year", "last_year"]].fillna(0).to_numpy().tolist() == [
        ["20161", "total_fertility_rate", 1.2, 0, 0],
        ["20", "net_migration", -1500, 0, 0],
        ["All", "life_expectancy", 81, 0, 0],
        ["All", "net_migration", 0, 2011, 2019],
        ["All", 0, 0, 0, 0],
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + "A,,,2030,14,,", "line 2: total_fertility_rate 14 is not possible"),
        (HEADER + "A,,,2030,1.5,,\nA,,,2040,,8.2,", "line 3: life_expectancy 8.2 is not possible"),
        (HEADER + "A,,,2030,average 2011-2019,,", "line 2: .* is not a number"),
        (HEADER + "A,,,2030,,,average 2019-2011", "line 2: .* names no span of years"),
        (HEADER + "A,,,2030,,,2%", "line 2: .* is not a number"),
        (HEADER + "A,,,2030,1.5,,\nA,,,2030,1.6,,", "line 3: is a duplicate of line 2"),
        (PARTS + "A,2030,500,100,300", "line 2: net_migration is 500, but its parts sum to 400"),
        ("scenario,year,tfr,life_expectency\nA,2030,1.5,80", "'life_expectency' is not understood"),
        ("scenario,year,notes\nA,2030,none", "assumes nothing"),
    ],
)
def test_an_impossible_or_contradictory_row_is_refused_by_its_line(tmp_path, text, message):
    with pytest.raises(UserError, match=message):
        read(tmp_path, text)
