"""What the page says of a place: the names that find it, its cautions, and who moves to it or from it."""

from typing import Any

from countycast.inputs.values import labels
from countycast.inputs.values.place_names import KIND_OF_COUNTY, name_key
from countycast.query import cautions
from countycast.query.source import Source


def _code(level: str, area: str) -> str:
    return {"nation": "all", "area": f"area:{area}"}.get(level, area)


def gather_words(source: Source) -> dict[str, Any]:
    postal = {row["fips"]: row["postal"].lower() for row in labels.states()}
    told = cautions.with_sentences(source)
    texts = {text: at for at, text in enumerate(dict.fromkeys(row["text"] for row in told))}
    by_place: dict[str, list[Any]] = {}
    for row in told:
        entry = [texts[row["text"]], row["severity"], row["method"], row["scenario"], row["check_name"]]
        by_place.setdefault(_code(row["level"], row["area"]), []).append(entry)
    return {
        # As `--place` knows them: with and without the last word, and the two names of the state.
        "names": {
            _code(place.level, place.code): [
                *map(name_key, (place.name, KIND_OF_COUNTY.sub("", place.name), place.state)),
                postal.get(place.code[:2], "") if place.level in ("county", "state") else "",
            ]
            for place in source.places
        },
        "cautionTexts": list(texts),
        "cautions": by_place,
        # The rest are shown in their own words, under the run that they concern only if they concern every place.
        "findings": source.rows(f"""
            select check_name, severity, detail, list(distinct (method, scenario)) as runs,
                bool_and(level = 'nation') as is_general, check_name in {tuple(cautions.SENTENCES)} as is_worded
            from marts.cautions group by check_name, severity, detail order by severity = 'info', check_name, detail
        """),
        "moves": source.tuples("""
            select scenario, year, county_fips, to_county_fips,
                if(is_in_history, null, coalesce(to_county_name || ', ' || to_state_name, 'another state')),
                round(people)::bigint
            from marts.moves where people >= 0.5 order by people desc, county_fips, to_county_fips
        """),
        "scoredRaces": source.tuples("""
            select year, list(distinct state_name order by state_name) filter (where not is_race_estimated)
            from marts.history_sources inner join (select distinct state_fips, state_name from marts.counties)
                using (state_fips)
            group by year having bool_or(is_race_estimated)
        """),
    }
