"""Words the rows of marts.cautions for the report and the profile.

A finding's own sentence may give examples from several places. A page is about one place, so it shows the sentence
from this module, which names that place alone.
"""

from countycast.query import older
from countycast.query.source import Row, Source

# The findings that say that a county's projection has run away.
IMPOSSIBLE = (
    "impossible_fertility", "impossible_life_expectancy", "impossible_growth", "impossibly_old", "impossibly_young",
)  # fmt: skip
_HELD_CONSTANT = "The method holds that number constant, so an expansion or a closing would change the outlook."
_NO_COUNT = "No count of people in dormitories, prisons or barracks by type was used."
QUARTERS_SENTENCES = {
    "has_prison": "About {rounded:,.0f} people live in prisons or jails. " + _HELD_CONSTANT,
    "has_campus": "About {rounded:,.0f} people live in college housing. The method holds that number constant, and "
    "plans for enrollment are not included, so use the figures for young adults with care.",
    "has_base": "About {rounded:,.0f} people live in military quarters. The method holds that number constant, and "
    "plans for staffing are not included, so use the figures for young adults with care.",
    "large_group_quarters": "About {rounded:,.0f} people live in group quarters, such as dormitories or prisons. "
    + _HELD_CONSTANT,
    "signs_of_campus": "Many residents are in their early twenties, which suggests a college or a military base. "
    f"{_NO_COUNT} Plans for enrollment or staffing are not included, so use the figures for young adults with care.",
    "signs_of_prison": f"Men far outnumber women, which suggests a prison or a military base. {_NO_COUNT} "
    "An expansion or a closing would change the outlook.",
}

# By check_name. The fields in braces are columns of the query in `with_sentences`.
SENTENCES = {
    **QUARTERS_SENTENCES,
    "college_ages_not_split": "The population files have only five-year age groups for {place}, which has many young "
    "adults. Figures that divide the ages 15 to 24 more finely are rough.",
    "runaway_ratios": "This method can let small groups grow without limit. Use it only for comparison.",
    "implausible_ageing": "From {from_year} on, this method makes the population implausibly old. "
    "Do not use it that far ahead.",
    "impossible_fertility": "From {from_year} on, the projection implies an impossible fertility rate for {place}, "
    "which reaches {value:.1f} children per woman. Do not use it that far ahead.",
    "impossible_life_expectancy": "From {from_year} on, the projection implies an impossible life expectancy for "
    "{place}, which reaches {value:.0f} years. Do not use it that far ahead.",
    "impossible_growth": "From {from_year} on, {place} grows impossibly fast, more than doubling within five years. "
    "Do not use the projection that far ahead.",
    "impossibly_old": "From {from_year} on, {place} is impossibly old, with up to {value:.0f}% of its people aged 65 "
    "and over. Do not use the projection that far ahead.",
    "impossibly_young": "From {from_year} on, {place} is impossibly young, with up to {value:.0f}% of its people under "
    "five. Do not use the projection that far ahead.",
    "age_ranges_failed": "{detail}",  # which names no place
    "components_shared": "In some years, the recorded births, deaths and migration of {place} are estimates, because "
    "they were reported on other county borders.",
    "average_omits_residual": "This scenario's average of past migration leaves out a {gain} of about {size:,.0f} "
    "people a year in {place}, which the recorded births, deaths and migration do not explain.",
    "children_leap": "This method gives the county its state's birth rate, which is a poor fit. "
    "Do not rely on the projected number of children.",
    "backtest_one_sided": "In a recent test, {size:.0f}% of the counties in {place} ended {side} their 80% ranges. "
    "The method may again project too {miss} here.",
    "control_leap": "The scenario's totals for the starting year differ from the population estimates, "
    "so the projection jumps in its first years.",
    "control_unbelievable": "From {from_year} on, this scenario's total for {place} is implausibly far from "
    "the starting population.",
    "control_jump": "From {from_year} on, this scenario's total for {place} changes implausibly fast.",
    "assumption_unusual": "One of this scenario's assumptions for {place} is far outside past experience there.",
    "target_missed": "From {from_year} on, the projection misses one of this scenario's targets for {place}.",
    "life_expectancy_jumps": "This scenario's life expectancy for {place} starts {size:.1f} years {side} the estimate "
    "for the starting year, so deaths change at once.",
    "loss_becomes_gain": "{place} has steadily lost people to migration, but gains them from {from_year} in this "
    "scenario. That comes from how the state's migration is divided among its counties.",
    "students_stay": "In this scenario, students and members of the military never leave {place}, "
    "so they grow old there. Do not use the figures by age.",
    "too_few_to_leave": "The assumed out-migration nearly empties {place}, so fewer people may leave than was assumed.",
    "migration_beyond_observed": "At its peak, this projection implies net migration of {value:,.0f} people a year "
    "for {place}, which is well above the recent average.",
    "ensemble_runs_low": "{place} has grown fast, and this method has projected too little growth in long booms.",
    "growth_share_adjusted": "This method reaches one of its limits in {place}, where the population may "
    "decrease to zero.",
    "source_seam": "The population history of {place} changes from one source to another. "
    "If the build found a break in series there, that jump is not projected as growth.",
    "races_estimated": "From {from_year} on, the figures by race for {place} are estimated in some or all years.",
    "shared_out_counties": "The borders of {place} changed. Its figures through {value:.0f} are estimated from "
    "those of the earlier counties.",
    "population_jump": "The recorded population of {place} jumps in one year, which may distort the trend.",
    "sex_ratio": "One sex far outnumbers the other in {place}. A prison or a military base can cause this.",
    "households_doubtful": "The count of households for {place} may be wrong. The build's warnings say why.",
    "households_missing": "{place} has no count of households, so its households are not projected.",
    "flows_shared": "The migration flows for {place} use different county borders, so they are pooled with "
    "its neighbors' flows.",
}


def with_sentences(source: Source, where: str = "true") -> list[Row]:
    """Returns the cautions that meet the SQL condition and have a sentence here, each with that sentence as `text`.

    A caution that recurs for the same method, scenario and place is returned once, with its earliest year.
    """
    rows = source.rows(f"""
        select distinct on (check_name, method, scenario, level, area)
            check_name, severity, method, scenario, level, area, from_year, value, detail,
            abs(value) as size,
            round(value, 1 - floor(log10(greatest(size, 1)))::int) as rounded,  -- to two significant digits
            if(level = 'nation', 'all the counties together', area_name) as place,
            if(value > 0, 'above', 'below') as side,
            if(value > 0, 'gain', 'loss') as gain,
            if(value > 0, 'low', 'high') as miss
        from ({older.cautions(source.missing_columns)})
        inner join (select distinct level, area, area_name from marts.place_members()) using (level, area)
        where {where}
        order by check_name, method, scenario, level, area, from_year
    """)
    cautions = []
    for row in rows:
        if row["check_name"] not in SENTENCES:
            continue
        known_fields = {name: value for name, value in row.items() if value is not None}
        try:
            text = SENTENCES[row["check_name"]].format(**known_fields)
        except KeyError:  # an older warehouse may not have the figure that the sentence needs
            continue
        cautions.append(row | {"text": text})
    return cautions
