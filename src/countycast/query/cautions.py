"""Words the rows of marts.cautions for the report and the profile.

A finding's own sentence may give examples from several places. A page is about one place, so it shows the sentence
from this module, which names that place alone.
"""

from countycast.query.source import Row, Source

# By check_name. The fields in braces are columns of the query in `with_sentences`.
SENTENCES = {
    "runaway_ratios": "This method can let small groups grow without limit. It is meant only for comparison.",
    "implausible_ageing": "From {from_year} on, this method makes the population implausibly old. "
    "Do not use it that far ahead.",
    "children_leap": "This method gives the county its state's birth rate, which does not fit it. "
    "Do not rely on its children.",
    "backtest_one_sided": "In a recent test, {size:.0f}% of the counties of {place} ended {side} their likely range. "
    "The method may run {miss} here again.",
    "control_leap": "The scenario's own starting figures differ from the latest estimates, "
    "so the first years show a jump.",
    "control_unbelievable": "From {from_year}, the total that is set for {place} is hard to believe for its size.",
    "control_jump": "From {from_year}, the total that is set for {place} changes faster than places do.",
    "assumption_unusual": "A figure that this scenario assumes for {place} is far from what it has had.",
    "target_missed": "From {from_year}, this scenario does not meet a figure that it assumes for {place}.",
    "students_stay": "In this scenario the students and soldiers of {place} never leave, so they grow old there. "
    "Do not use its ages.",
    "too_few_to_leave": "The assumed moves all but empty {place}, so fewer leave it than was assumed.",
    "migration_beyond_observed": "At its height this projection needs a net migration of {value:,.0f} a year "
    "for {place}, well above its recent average.",
    "ensemble_runs_low": "{place} has grown fast, and this method has run low in long booms.",
    "growth_share_adjusted": "This method reaches its limits in {place}, which may decline to zero.",
    "source_seam": "The history of {place} changes its source, with a step that is not carried into the trend.",
    "races_estimated": "The races of {place} are estimated from {from_year}, for some years or all.",
    "shared_out_counties": "The borders of {place} changed. Its figures up to {value:.0f} are shared out.",
    "population_jump": "The recorded population of {place} jumps in one year, which may distort the trend.",
    "sex_ratio": "One sex far outnumbers the other in {place}, as near a prison or a military base.",
    "households_doubtful": "The count of households for {place} is doubtful. The build's warnings say why.",
    "households_missing": "{place} has no count of households.",
    "flows_shared": "The flows of {place} are on other borders, so they are pooled with its neighbours'.",
}


def with_sentences(source: Source, where: str = "true") -> list[Row]:
    """Returns the cautions that meet the SQL condition and have a sentence here, each with that sentence as `text`.

    A caution that recurs for the same method, scenario and place is returned once, with its earliest year.
    """
    rows = source.rows(f"""
        select distinct on (check_name, method, scenario, level, area)
            check_name, severity, method, scenario, level, area, from_year, value,
            abs(value) as size,
            if(level = 'nation', 'all the counties together', area_name) as place,
            if(value > 0, 'above', 'below') as side,
            if(value > 0, 'low', 'high') as miss
        from marts.cautions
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
