"""Each stored macro, from its own file, on a few made-up rows whose answers are worked out by hand."""

import functools
import math

import duckdb
import pytest
from support import ROOT

from countycast.query import older
from countycast.query.project_sql import published_tables, stored_macros

A, B = "91001", "91003"
# Each of 18 groups of women has 100 people in 2025 and 200 in 2030 in A, and three times as many in B. The what-if
# brings 1,000 three-year-olds to A in 2026, of whom 990 live to be 7 in 2030.
TABLES = f"""
create schema marts; create schema rates;
create table marts.counties as
    select unnest(['{A}', '{B}']) as county_fips, unnest(['A', 'B']) as county_name,
        '91' as state_fips, 'S' as state_name;
create table marts.areas as select 'Coast' as area_name, '{B}' as county_fips;
create table marts.projections as
    select 'ensemble' as method, scenario, year, county_fips, 'All' as race, 'Female' as sex,
        age_start::int as age_start, 'from ' || age_start as age_group,
        (if(year = 2025, 100, 200) * if(county_fips = '{A}', 1, 3)
            + if((scenario, year, county_fips, age_start) = ('new', 2030, '{A}', 5), 990, 0))::double as population
    from (values ('base'), ('new')) as s (scenario), (values (2025), (2030)) as y (year), marts.counties,
        range(0, 90, 5) as a (age_start);
create table rates.adjustment_steps as
    select 'ensemble' as method, 'new' as scenario, '{A}' as county_fips, 'All' as race, 'Female' as sex,
        false as is_group_quarters, 0::double as headship_rate, 0::double as institution_share, *
    from (values (2026, 0, 3, 2025, 2030, 1000::double), (2030, 5, 7, 2026, 2035, 990))
        as v (year, age_start, age, earlier_year, later_year, people);
-- A bound is e to the 0.1 away in 2025, and to the 0.2 in 2030, on a count that has one added.
create macro bound(people, year, side) as (people + 1) * exp(side * (year - 2020) / 50) - 1;
create table marts.county_age_projections as
    select * exclude (race, sex), bound(population, year, -1) as lower_80, bound(population, year, 1) as upper_80,
        year = 2030 as is_interval_extrapolated
    from marts.projections;
create table marts.county_projections as
    select method, scenario, year, county_fips, sum(population) as people, people as population,
        bound(people, year, -1) as lower_80, bound(people, year, 1) as upper_80,
        year = 2030 as is_interval_extrapolated,
        sum(if(age_start < 20, population, 0)) / people as share_under_20,
        sum(if(age_start >= 65, population, 0)) / people as share_65_plus,
        people / 2 as households, 2::double as people_per_household
    from marts.projections group by method, scenario, year, county_fips;
alter table marts.county_projections drop people;
create table marts.national_projections as
    select method, scenario, year, sum(population) as population from marts.projections group by all;
create table marts.state_projections as select *, '91' as state_fips from marts.national_projections;
create table marts.area_projections as
    select method, scenario, year, 'Coast' as area_name, population
    from marts.county_projections where county_fips = '{B}';
create table marts.county_race_projections as
    select method, scenario, year, county_fips, unnest(['X', 'Y']) as race,
        population * unnest(if(year = 2025, [0.5, 0.5], [0.25, 0.75])) as population
    from marts.county_projections where scenario = 'base';
create table marts.county_household_ages as
    select method, scenario, year, county_fips, age_start, age_group, population / 2 as households
    from marts.projections where age_start in (15, 25);
create table marts.population_history as
    select 2020 as year, county_fips, race, sex, age_start, population from marts.projections
    where scenario = 'base' and year = 2025;
"""
OWN = f"scenario = 'base' and county_fips = '{A}'"
NEW = f"scenario = 'new' and county_fips = '{A}'"


@functools.cache
def connected(change):
    connection = duckdb.connect().execute(TABLES + change)
    connection.fetchall()
    may_be_empty = (*older.EMPTY_IN_EARLY_RELEASES, *older.EMPTY_IF_MISSING, "rates.age_profiles")
    older.stand_in_for_tables(connection, may_be_empty)
    older.supply_macros(connection)
    return connection


def ask(query, change=""):
    """All the values of a query in one list, after a change to the tables."""
    return [value for row in connected(change).sql(query).fetchall() for value in row]


def table(name, rows):
    return f"create table {name} as {rows}"


def test_every_macro_has_a_test_here():
    assert [
        path.stem for path in (ROOT / "models" / "any_year").glob("*.sql") if f"test_{path.stem}" not in globals()
    ] == []


def test_year_weights():
    query = "select year, weight from marts.year_weights({}) where scenario = 'base' order by year"
    assert ask(query.format(2027)) == pytest.approx([2025, 0.6, 2030, 0.4])
    assert (ask(query.format(2030)), ask(query.format(2031)), ask(query.format(2024))) == ([2030, 1], [], [])
    own_year = "insert into marts.national_projections values ('ensemble', 'base', 2028, 1)"
    assert ask(query.format(2027), own_year) == pytest.approx([2025, 1 / 3, 2028, 2 / 3])


def test_place_members():
    assert ask(f"select level, area, area_name from marts.place_members() where county_fips = '{B}' order by 1") == [
        "area", "Coast", "Coast", "county", B, "B, S", "nation", "All", "All 2 counties", "state", "91", "S",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("year", "right"),
    [(2025, []), (2026, [3, 1000]), (2027, [4, 1000]), (2028, [5, 990]), (2029, [6, 990]), (2030, [7, 990])],
)
def test_adjustments_in(year, right):
    assert ask(f"select age, people from marts.adjustments_in({year}) where people != 0") == right


def with_steps(rows, is_group_quarters=False, headship_rate=0, institution_share=0):
    """A change that gives the what-if these rows of (year, age_start, age, earlier_year, later_year, people)."""
    return f"""
        delete from rates.adjustment_steps;
        insert into rates.adjustment_steps
        select 'ensemble', 'new', '{A}', 'All', 'Female', {is_group_quarters}, {headship_rate}, {institution_share}, *
        from (values {rows})
    """


PEOPLE_BY_AGE = "select age, people from marts.adjustments_in({}) where people != 0 order by age"


def test_a_cohort_that_stays_in_its_group_lies_on_a_line_and_grows_older():
    steps = with_steps("(2026, 20, 20, 2025, 2030, 100), (2030, 20, 24, 2026, 2035, 80)")
    assert ask(PEOPLE_BY_AGE.format(2027), steps) == pytest.approx([21, 95])


def test_people_of_no_known_age_lie_on_a_line_in_their_groups():
    steps = with_steps("(2026, 20, null, 2025, 2030, -100), (2030, 25, null, 2026, 2035, -80)")
    query = "select age_start, age, people from marts.adjustments_in(2027) order by age_start"
    assert ask(query, steps) == pytest.approx([20, None, -75, 25, None, -20])


@pytest.mark.parametrize(("age_start", "age"), [(20, 24), (85, 85)])
def test_group_quarters_keep_their_ages(age_start, age):
    rows = f"(2026, {age_start}, {age}, 2025, 2030, 100), (2030, {age_start}, {age}, 2026, 2035, 200)"
    query = (
        "select age, people, in_group_quarters, correction, correction_in_households from marts.adjustments_in(2027)"
    )
    # The line between the published years has 0.4 of the 200.
    assert ask(query, with_steps(rows, is_group_quarters=True)) == pytest.approx([age, 125, 125, 125 - 80, 0])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("year", "right"), [(2028, {84: 100, 85: 50 + 30}), (2029, {85: 25 + 105}), (2030, {85: 120})])
def test_the_oldest_group_fills_as_its_cohorts_reach_85(year, right, sign):
    """Of the 200 who will be 85 or over in 2030, 50 count as there by 2028, and 175 by 2029."""
    steps = with_steps(f"""
        (2026, 80, 82, 2025, 2030, {sign * 100}), (2026, 85, 85, 2025, 2030, {sign * 100}),
        (2030, 85, 85, 2026, 2035, {sign * 120})
    """)
    expected = [value for age, people in right.items() for value in (age, sign * people)]
    assert ask(PEOPLE_BY_AGE.format(year), steps) == pytest.approx(expected)


def test_the_oldest_group_lies_on_a_line_if_no_cohort_leads_to_it():
    assert ask(PEOPLE_BY_AGE.format(2027), with_steps("(2030, 85, 85, 2026, 2035, 120)")) == pytest.approx([85, 30])


def test_people_who_have_yet_to_arrive_are_taken_off_the_line():
    steps = with_steps("(2030, 40, 44, 2029, 2035, 100)", headship_rate=0.5)
    query = """
        select age, people, correction, correction_in_households, correction_of_households
        from marts.adjustments_in(2028)
    """
    assert ask(query, steps) == pytest.approx([44, 0, -60, -60, -30])


def test_a_year_beyond_the_scenario_has_no_adjustments():
    assert ask("from marts.adjustments_in(2031)") == []


def test_corrections_in():
    # In 2027 the line has 0.4 of the 990 in the group of 5 to 9, which they have yet to enter.
    query = "select age_start, population from marts.corrections_in({}) order by 1"
    assert ask(query.format(2027)) == pytest.approx([0, 1000, 5, -396])
    assert ask(query.format(2030)) == []
    leaving = "update rates.adjustment_steps set people = -people"
    assert ask(query.format(2027), leaving)[:2] == pytest.approx([0, -140])  # all that the cell has


def test_projections_in():
    query = f"select population from marts.projections_in(2027) where {NEW} and age_start < 15 order by age_start"
    assert ask(query) == pytest.approx([1140, 140, 140])


def test_county_age_projections_in():
    query = f"""
        select population, lower_80, upper_80, is_interval_extrapolated
        from marts.county_age_projections_in(2027) where {NEW} and age_start = 0
    """
    assert ask(query) == pytest.approx([1140, 1141 * math.exp(-0.14) - 1, 1141 * math.exp(0.14) - 1, True])


def test_no_part_reaches_above_its_county():
    wide = "update marts.county_age_projections set upper_80 = 1e6"
    whole = ask(f"select upper_80 from marts.totals_in(2027) where {OWN}")
    assert ask(f"select max(upper_80) from marts.county_age_projections_in(2027) where {OWN}", wide) == pytest.approx(
        whole
    )
    band = f"select upper_80 from marts.age_band_intervals(2027, 0, 64) where scenario = 'base' and area = '{A}'"
    assert ask(band, wide) == pytest.approx(whole)


def test_a_band_reaches_as_high_as_its_groups():
    wide = "update marts.county_age_projections set upper_80 = 1500 where age_start = 85 and year = 2025"
    band = f"select upper_80 from marts.age_band_intervals(2025, 65, 85) where scenario = 'base' and area = '{A}'"
    assert ask(band, wide)[0] >= 1500 - 1e-6


def test_county_race_projections_in():
    query = f"select population, share from marts.county_race_projections_in(2027) where {OWN} and race = 'X'"
    assert ask(query) == pytest.approx([900, 900 / 2520])


def test_county_household_ages_in():
    adults = "update rates.adjustment_steps set age = age + 20, age_start = age_start + 20, headship_rate = 0.5"
    query = f"select age_start, households from marts.county_household_ages_in(2026) where {NEW} order by 1"
    # Those aged 23 belong to the householders of 15 to 24. The older group can give up only the 120 people it has.
    assert ask(query, adults) == pytest.approx([15, 60 + 500, 25, 60 - 0.5 * 120])


def test_local_level_paths_in():
    paths = f"""
        select * exclude (method, scenario), population / 2 as lower_80, population * 2 as upper_80
        from marts.projections where {OWN}
    """
    change = (
        f"{table('marts.local_level_paths', paths)}; update marts.national_projections set method = 'local_level'; "
    )
    change += "delete from marts.national_projections where scenario = 'new'"
    query = "select population, lower_80, upper_80 from marts.local_level_paths_in(2027) where age_start = 0"
    assert ask(query, change) == pytest.approx([140, 70, 280])


def test_zone_projections_in():
    zones = f"""
        select 'low' as fertility, 'low' as mortality, 'low' as migration, '1' as commuting_zone,
            * exclude (method, scenario)
        from marts.projections where {OWN}
    """
    change = (
        f"{table('marts.zone_projections', zones)}; delete from marts.national_projections where scenario = 'new'; "
    )
    change += "update marts.national_projections set method = 'cohort_component'"
    assert ask("select population from marts.zone_projections_in(2029) where age_start = 0", change) == [180]


def test_age_structure_projections_in():
    decades = f"""
        select 's' as scenario, '{A}' as county_fips, '' as age_group, *
        from (values (2020, 0, 100), (2020, 20, 100), (2030, 0, 100), (2030, 20, 1100))
            as v (year, age_start, population)
    """
    query = "select population, share from marts.age_structure_projections_in(2022) order by age_start"
    assert ask(query, table("marts.age_structure_projections", decades)) == pytest.approx([100, 0.25, 300, 0.75])


def test_totals_in():
    columns = "population, growth_since_launch_pct, median_age, share_under_20, old_age_dependency_ratio, households"
    # 1,000 more on 18 groups of 140. Half of 3,520 is 80 short of the end of the sixth group.
    assert ask(f"select {columns} from marts.totals_in(2027) where {NEW}") == pytest.approx(
        [3520, 100 * (3520 / 1800 - 1), 30 - 5 * 80 / 140, 1560 / 3520, 100 * 5 / 9, 1260 + 198]
    )
    above = [(people + 1) * (math.exp(0.14) - 1) for people in (2520, 7560)]
    reach = math.sqrt(0.65 * (above[0] ** 2 + above[1] ** 2) + 0.35 * sum(above) ** 2)
    query = "select population, upper_80 from marts.totals_in(2027) where scenario = 'base' and level = 'state'"
    assert ask(query) == pytest.approx([10080, 10080 + reach])


def test_ages_between():
    query = f"select population from marts.ages_between(2027, 3, 6) where {NEW} order by age"
    assert ask(query) == pytest.approx([28, 1028, 28, 28])


def test_observed_ages_between():
    query = (
        f"select age, population from marts.observed_ages_between(2020, 84, 85) where county_fips = '{A}' order by 1"
    )
    assert ask(query) == pytest.approx([84, 20, 85, 100])


@pytest.mark.parametrize("year", [2027, 2028, 2030])
def test_single_ages(year):
    """The students aged 19 stay at their age. Two cohorts have grown 30 years older, and their sizes have faded."""
    profiles = f"""
        select '{A}' as county_fips, {year - 30} as year, age::int as age, true as is_observed,
            if(age = 19, 60, if(age // 5 = 3, 10, 20))::double as profile,
            case age when 11 then 1.21 when 12 then 0.81 else 1 end::double as cohort_size
        from range(85) as ages (age)
    """
    people = ask(
        f"select population from marts.single_ages({year}) where {OWN} order by age",
        table("rates.age_profiles", profiles),
    )
    group = 100 + 20 * (year - 2025)
    assert [people[age] / group for age in (19, 41, 42, 60, 85)] == pytest.approx([0.6, 0.22, 0.18, 0.2, 1])
    assert sum(people) == pytest.approx(18 * group)


def test_the_open_group_does_not_shape_the_ages_80_to_84():
    many_over_85 = "update marts.projections set population = 9000 where age_start = 85"
    query = f"select population from marts.ages_between(2025, 80, 84) where {OWN} order by age"
    assert ask(query, many_over_85) == pytest.approx([20] * 5)


def with_fewer_births(sizes):
    """A change that leaves 112 children under five in 2027, in place of 140, and gives later cohorts these sizes."""
    later_cohorts = f"""
        select 'ensemble' as method, 'base' as scenario, '{A}' as county_fips, 2025 as launch_year,
            {sizes}::float[] as cohort_sizes
    """
    return f"""
        update marts.projections set population = 130 where year = 2030 and age_start = 0;
        {table("rates.later_cohorts", later_cohorts)};
    """


YOUNGEST_IN_2027 = f"select population from marts.ages_between(2027, 0, 5) where {OWN} order by age"


def test_fewer_births_fall_on_the_cohorts_born_after_the_launch():
    change = with_fewer_births([0.75, 0.25, 0.5, 0.5, 0.5])
    assert ask(YOUNGEST_IN_2027, change) == pytest.approx([7, 21, 28, 28, 28, 28])


def test_a_factor_counts_the_earlier_born_whatever_the_births():
    factors = f"""
        select 'ensemble' as method, 'base' as scenario, 2027 as year, '{A}' as county_fips, 'All' as race,
            'Female' as sex, 0 as age_start, 1.25::float as factor
    """
    change = with_fewer_births([1] * 5) + table("rates.earlier_born_factors", factors)
    assert ask(YOUNGEST_IN_2027, change) == pytest.approx([14, 14, 28, 28, 28, 28])


def test_age_band():
    query = f"select population from marts.age_band(2027, {{}}, {{}}) where {OWN}"
    assert [ask(query.format(*band))[0] for band in ((5, 17), (85, 85), (80, 120))] == pytest.approx([364, 140, 280])
    for band in ((85, 89), (90, 120), (17, 5), (-1, 4)):
        with pytest.raises(duckdb.Error, match="85 stands for 85 and over"):
            ask(query.format(*band))


def test_age_bands():
    bounded = "select population, lower_80, upper_80 from marts."
    everyone = ask(f"{bounded}age_bands(2027, [0, 5], [85, 9]) where first_age = 0 order by scenario, level, area")
    assert everyone == pytest.approx(ask(f"{bounded}totals_in(2027) order by scenario, level, area"))


def test_age_band_intervals():
    query = (
        f"select population, upper_80 from marts.age_band_intervals(2027, 0, 4) where scenario = 'new' and area = '{A}'"
    )
    assert ask(query) == pytest.approx([1140, 1141 * math.exp(0.14) - 1])


def test_county_components_to():
    periods = f"""
        select 'ensemble' as method, 'plan' as scenario, '{A}' as county_fips, 0 as observed_net_migration_a_year,
            0 as most_observed_net_migration_a_year, *
        from (values (2027, 2, 100, 4, 2, 8, 110), (2030, 3, 110, 6, 3, -13, 100), (2032, 2, 100, 1, 1, 0, 100))
            as v (year, years, start_population, births, deaths, net_migration, end_population)
    """
    query = """
        select year, years, start_population, births, deaths, net_migration, end_population
        from marts.county_components_to([2030, 2035])
    """
    assert ask(query, table("marts.county_components", periods)) == [2030, 5, 100, 10, 5, -5, 100]


def test_interval_of():
    bounded = "select population, lower_80, upper_80 from marts."
    for counties, place in ((f"['{B}']", "Coast"), (f"[{A}, {B}, {B}]", "91")):
        listed = ask(f"{bounded}interval_of(2027, {counties}, 5, 17) order by scenario")
        assert listed == pytest.approx(
            ask(f"{bounded}age_band_intervals(2027, 5, 17) where area = '{place}' order by scenario")
        )
    with pytest.raises(duckdb.Error, match="91002 is not in this warehouse"):
        ask(f"{bounded}interval_of(2027, ['{A}', '91002'], 0, 85)")


def test_measures_in():
    """Ages 3 and 4 have a rate that rises from 0.1 in 2025 to 0.6 in 2030, which A's count doubles."""
    rates = """
        select 'm' as measure, 'All' as rate_area, 'All' as race, 'Female' as sex, 0 as age_start, 0 as rate_0,
            0 as rate_1, 0 as rate_2, rate as rate_3, rate as rate_4, true as is_divided, *
        from (values (2025, null, 2030, 0.1), (2030, 2025, null, 0.6)) as v (year, earlier_year, later_year, rate)
    """
    counties = f"""
        select 'm' as measure, '{A}' as county_fips, 'people' as rate_of, 'All' as rate_area, 2 as scale,
            2017 as tied_year, {{}} as width_after_ten_years
    """
    query = "select value, upper_80 from marts.measures_in(2027) where level = 'county' order by scenario"
    exact, drifting = (
        ask(query, f"{table('rates.measure_rates', rates)}; {table('rates.measure_counties', counties.format(width))}")
        for width in (0, 0.48)
    )
    assert exact[::2] == pytest.approx([0.6 * 56, 0.6 * 1056])
    assert [exact[1], drifting[1]] == pytest.approx([0.6 * (57 * math.exp(width) - 1) for width in (0.14, 0.5)])


@pytest.mark.parametrize(("institution_share", "workers"), [(1, 50), (0, 545), (0.4, 347)])
def test_people_in_institutions_are_not_in_a_measure_of_civilians(institution_share, workers):
    """In 2030 the base has 200 people aged 5 to 9, of whom 100 are in an institution. The what-if adds 990."""
    rates = """
        select 'm' as measure, 'All' as rate_area, 'All' as race, 'Female' as sex, 5 as age_start, 2030 as year,
            0.5 as rate_0, 0.5 as rate_1, 0.5 as rate_2, 0.5 as rate_3, 0.5 as rate_4, false as is_divided
    """
    counties = f"""
        select 'm' as measure, '{A}' as county_fips, 'noninstitutional_civilians' as rate_of, 'All' as rate_area,
            1 as scale, 2025 as tied_year
    """
    quarters = f"""
        select '{A}' as county_fips, 'All' as race, 'Female' as sex, 5 as age_start, 150 as population,
            100 as in_institutions_or_barracks
    """
    changes = [
        table("rates.measure_rates", rates),
        table("rates.measure_counties", counties),
        table("rates.group_quarters", quarters),
        with_steps("(2030, 5, 7, 2029, 2035, 990)", is_group_quarters=True, institution_share=institution_share),
    ]
    query = "select value from marts.measures_in(2030) where level = 'county' order by scenario"
    assert ask(query, ";".join(changes)) == pytest.approx([50, workers])


def test_the_chance_of_growth_is_nine_in_ten_where_the_lower_bound_is_the_launch():
    query = f"select chance_of_growth from marts.totals_in({{}}) where scenario = 'base' and area = '{A}'"
    change = "update marts.county_projections set lower_80 = 1800 where year = 2030"
    assert (ask(query.format(2030), change), ask(query.format(2025))) == (pytest.approx([0.9]), [None])


PERIODS = """
    select 'ensemble' as method, 'base' as scenario, 'state' as level, '91' as area, *
    from (values (2025, 1, 10, 5, 7), (2030, 5, 22, 11, 1), (2035, 5, 99, 99, 99))
        as v (year, years, births_a_year, deaths_a_year, net_migration_a_year)
"""
AVERAGES = "select * exclude (level, area) from marts.{}([0, 2025], [2033, 2030]) order by span_start"


def test_components_in():
    """Births rise by 10 a year through periods of 1, 5 and 5 years. The what-if's 54 more births are a tenth of the
    base's in the four years after its people arrive. test_yearly_components.py has the other rules."""
    periods = f"""
        select 'ensemble' as method, '{A}' as county_fips, 50.0 * years as deaths, 1400.0 as net_migration, *
        from (values ('base', 2025, 1, 100), ('base', 2030, 5, 650), ('base', 2035, 5, 900), ('new', 2030, 5, 704))
            as v (scenario, year, years, births)
    """
    tables = {
        "marts.county_components": periods,
        "marts.scenarios": "select 'ensemble' as method, 'new' as scenario, 'base' as base_scenario",
        "marts.what_if_people": f"""
            select 'new' as scenario, 'county' as level, '{A}' as area, 2026 as year, 1000 as arriving, 0 as leaving
        """,
    }
    change = ";".join(table(name, rows) for name, rows in tables.items())
    query = f"select columns('pop|ths|net') from marts.components_in({{}}) where area = '{A}' and scenario = '{{}}'"
    assert ask(query.format(2026, "base"), change) == pytest.approx([1800, 110, 50, 300, 2160, 280])
    assert ask(query.format(2030, "base"), change) == pytest.approx([3240, 150, 50, 260, 3600, 280])
    assert ask(query.format(2026, "new"), change) == pytest.approx([1800, 110, 50, 1300, 3160, 280])
    assert ask(query.format(2027, "new"), change) == pytest.approx([3160, 132, 50, 278, 3520, 280])
    assert ask(query.format(2025, "base"), change) == ask(query.format(2031, "base"), change) == []


def test_components_between():
    """A period that runs past a span's end is left out, and a long one weighs more."""
    found = ask(AVERAGES.format("components_between"), table("marts.components", PERIODS))
    assert found[2:10] == [0, 2033, 2024, 2030, 20, 10, 2, 7]
    assert found[12:] == [2025, 2030, 2025, 2030, 22, 11, 1, 1]


def test_observed_components_between():
    found = ask(AVERAGES.format("observed_components_between"), table("marts.observed_components", PERIODS))
    assert found[:8] == [0, 2033, 2024, 2030, 20, 10, 2, 7]


def test_place_traits():
    """A gains 140 men aged 20 to 24, and had half its 1,940 people ten years before. B's past is unknown."""
    change = f"""
        insert into marts.population_history
        values (2020, '{A}', 'All', 'Male', 20, 140), (2010, '{A}', 'All', 'Male', 0, 970);
        {table("rates.group_quarters", f"select '{A}' as county_fips, 40 as population")}
    """
    query = "select * exclude (level, area) from marts.place_traits(2020) where area = '{}'"
    assert ask(query.format(A), change) == pytest.approx([240 / 1940, 0.2, 100, 40])
    assert ask(query.format(91), change) == pytest.approx([540 / 7340, 0.05, None, 40])


GOOD_ARGUMENTS = {
    "in_year": "2027", "first_age": "5", "last_age": "17", "first_ages": "[0, 5, 18]", "last_ages": "[4, 17, 85]",
    "first_years": "[2020, 2025]", "last_years": "[2025, 2030]", "county_codes": f"['{A}']",
}  # fmt: skip
FRACTIONS = {
    "in_year": "2027.5", "first_age": "5.5", "last_age": "85.5", "first_ages": "[0, 5.5, 18]",
    "last_ages": "[4, 17.5, 85]", "first_years": "[2020, 2024.5]", "last_years": "[2025, 2029.5]",
}  # fmt: skip
ARGUMENTS = {macro: arguments.split(", ") for macro, arguments in stored_macros().items() if arguments}


def call(macro, **changed):
    return f"from marts.{macro}({', '.join((GOOD_ARGUMENTS | changed)[name] for name in ARGUMENTS[macro])})"


@pytest.fixture(scope="module")
def with_every_mart():
    """Those that TABLES lacks have no rows, and a bad argument is an error even so."""
    with duckdb.connect().execute(TABLES) as connection:
        older.stand_in_for_tables(connection, may_be_empty=published_tables())
        older.supply_macros(connection)
        yield connection


@pytest.mark.parametrize(
    ("macro", "argument"), [(macro, name) for macro, names in ARGUMENTS.items() for name in names if name in FRACTIONS]
)
def test_a_year_or_an_age_with_a_fraction_is_refused(with_every_mart, macro, argument):
    with pytest.raises(duckdb.Error, match=r"\.5.* whole number"):
        with_every_mart.sql(call(macro, **{argument: FRACTIONS[argument]})).fetchall()


@pytest.mark.parametrize(
    ("macro", "changed", "message"),
    [
        ("components_between", {"last_years": "[2030]"}, "first_years and last_years .* lengths are 2 and 1"),
        ("components_between", {"last_years": "[2025, null]"}, "last_years is .* only whole numbers"),
        ("observed_components_between", {"first_years": "[2020]"}, "first_years and last_years .* lengths are 1 and 2"),
        ("age_bands", {"last_ages": "[4, 17]"}, "first_ages and last_ages .* lengths are 3 and 2"),
        ("age_bands", {"first_ages": "[0]"}, "first_ages and last_ages .* lengths are 1 and 3"),
        ("county_components_to", {"last_years": "[null, 2030]"}, "last_years is .* only whole numbers"),
    ],
)
def test_lists_that_do_not_pair_up_are_refused(with_every_mart, macro, changed, message):
    with pytest.raises(duckdb.Error, match=message):
        with_every_mart.sql(call(macro, **changed)).fetchall()


@pytest.mark.parametrize("year", ["2027.0", "2027::double"])
def test_a_whole_year_may_be_of_any_type(year):
    query = "select year, population from marts.totals_in({}) order by scenario, level, area"
    assert ask(query.format(year)) == pytest.approx(ask(query.format(2027)))
