"""How a county's age profile and its cohorts' sizes are learned, on made-up rows with answers worked by hand."""

import math

import duckdb
import pytest

from countycast.query.project_sql import called, rendered

NO_DEATHS = "(select 0 as age_start, 0.0 as rate limit 0)"
NO_RATIOS = "(select '' as county_fips, 0 as age, 1.0 as ratio limit 0)"
NO_AGES = "(select '' as county_fips, 0 as year, 0 as age, 0.0 as people limit 0)"


def groups(people):
    """A county with 500 people in each group, but for the SQL cases given."""
    return f"""(
        select '91001' as county_fips, 2020 as year, age_start, (case {people} else 500 end)::double as people
        from range(0, 90, 5) as groups (age_start)
    )"""


def ages(people):
    """A county with 99.5 people at each age, but for the SQL cases given. Learning adds half a person to each."""
    return f"""(
        select '91001' as county_fips, 2020 as year, age, (case {people} else 99.5 end)::double as people
        from range(85) as ages (age)
    )"""


def estimated(people, death_rates=NO_DEATHS):
    query = called("estimate_single_ages", groups(people), f"({called('survival_by_age', death_rates)})")
    return [people for (people,) in duckdb.sql(f"select people from ({query}) order by age").fetchall()]


def learned(observed, ratios=NO_RATIOS):
    query = called("learn_age_profiles", observed, groups("when age_start = 15 then 1000"), ratios, NO_DEATHS)
    return duckdb.sql(f"from ({query}) order by age").df()


def test_a_colleges_students_are_18_and_19_and_make_no_children():
    assert estimated("when age_start = 15 then 1000")[10:20] == pytest.approx([100] * 5 + [110, 110, 110, 290, 380])


def test_a_county_that_loses_nearly_all_its_teenagers_has_no_negative_age():
    assert estimated("when age_start = 15 then 40")[15:20] == pytest.approx([10, 10, 10, 6, 4])


def test_the_oldest_ages_fall_with_the_death_rate_whatever_the_size_of_the_open_group():
    halving_at_80 = f"(select 80 as age_start, {math.log(2)} as rate)"
    people = estimated("when age_start = 80 then 193.75 when age_start = 85 then 5000", halving_at_80)
    assert people[79:] == pytest.approx([100, 100, 50, 25, 12.5, 6.25])


def test_ratios_make_the_profile_and_what_they_leave_is_the_cohort():
    doubling_at_18 = "(select '91001' as county_fips, age, if(age = 18, 2, 1) as ratio from range(1, 85) as ages (age))"
    county = learned(ages("when age = 7 then 119.5 when age = 40 then 299.5 when age >= 18 then 199.5"), doubling_at_18)
    assert county.profile[[0, 17, 18, 84]].tolist() == pytest.approx([100, 100, 200, 200])
    assert county.cohort_size[[0, 7, 18, 40]].tolist() == pytest.approx([1, 1.2, 1, 1.5])
    assert county.is_observed.all()


def test_with_one_year_a_peak_at_19_belongs_to_the_age_and_one_at_15_to_the_cohort():
    county = learned(ages("when age in (15, 19) then 219"))
    assert county.profile[[15, 18, 19, 20]].tolist() == pytest.approx([100, 100, 200, 100])
    assert county.cohort_size[[15, 19]].tolist() == pytest.approx([2.195, 1.0975])


def test_a_county_with_no_single_ages_is_marked_and_has_every_age():
    county = learned(NO_AGES)
    assert (len(county), county.is_observed.any()) == (85, False)
    assert (county.profile * county.cohort_size)[17:20].tolist() == pytest.approx([110.5, 290.5, 380.5])


def one_year_ratios(rows):
    connection = duckdb.connect().execute(f"""
        create schema marts;
        create table marts.launch_death_rates as from {NO_DEATHS};
        create table marts.recent_single_ages as
            from (values {rows}) as given (county_fips, source_fips, year, age, population)
    """)
    query = rendered("08_vital_rates/6_age_profiles", "one_year_ratios")
    return {(county, age): ratio for county, age, ratio in connection.sql(query).fetchall()}


def test_a_countys_ratio_at_a_college_age_is_drawn_a_little_toward_its_states():
    """The state has (300 + 100 + 200) / (100 + 100 + 200) = 1.5, and so expects 150 people in each county."""
    ratios = one_year_ratios("""
        ('91001', 'a', 2020, 17, 100), ('91001', 'a', 2021, 18, 300),
        ('91003', 'b', 2020, 17, 100), ('91003', 'b', 2021, 18, 100)
    """)
    assert [ratios["91001", 18], ratios["91003", 18]] == pytest.approx([1.5 * 320 / 170, 1.5 * 120 / 170])
    assert ratios["91001", 19] == 1


def test_other_ages_are_pooled_with_their_neighbors():
    ratios = one_year_ratios("""
        ('91001', 'a', 2020, 39, 100), ('91001', 'a', 2021, 40, 130),
        ('91003', 'b', 2020, 39, 100), ('91003', 'b', 2021, 40, 70)
    """)
    assert [ratios["91001", age] for age in range(38, 43)] == pytest.approx([1, 1.1, 1.1, 1.1, 1])


@pytest.mark.parametrize("later", ["'a', 2022, 19", "'b', 2021, 18"], ids=["a gap in the years", "new borders"])
def test_a_cohort_is_followed_only_to_the_next_year_within_the_same_borders(later):
    assert one_year_ratios(f"('91001', 'a', 2020, 17, 100), ('91001', {later}, 300)") == {}
