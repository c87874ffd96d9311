"""The *revision*: how much the estimate for the old launch year differs between the two warehouses' histories.

Each warehouse divides its five-year age groups into single ages by what it knew at its own launch. So two warehouses
with the very same history give different numbers for ages 5 to 17, and subtracting those would report a revision
that nobody made. Here both histories are divided in the same proportions, which are the old warehouse's.

Example. The old history has 1,000 people aged 15 to 19, of whom 40% are under 18. The new history has 1,050. Ages 15 to
17 were revised by 40% of 50, or 20 people, however the new warehouse itself divides the group.
"""

import pyarrow as pa

from countycast.inputs.values.ages import TOP_GROUP
from countycast.query.comparison.scope import Scope
from countycast.query.filters import among

ALL_AGES = ("All", 0, TOP_GROUP)

# Sums a side's history into places and bands. `band_ages` has each age of each band. A group with no rows in
# `age_shares` is divided evenly. A place has no row unless the history has all of its counties.
ESTIMATES = f"""
    with age_groups as (
        select county_fips, age_start, sum(population) as people
        from marts.population_history
        where year = {{year}}
        group by all
    ),

    county_bands as (
        select
            age_groups.county_fips,
            band_ages.age_group,
            sum(people * coalesce(age_shares.share, if(age_start = {TOP_GROUP}, 1, 1 / 5))) as people
        from age_groups
        inner join band_ages on age_groups.age_start = band_ages.age // 5 * 5
        left join age_shares on age_groups.county_fips = age_shares.county_fips and band_ages.age = age_shares.age
        group by all
    )

    select level, area, age_group, sum(people) as people
    from members
    cross join (select distinct age_group from band_ages)
    left join county_bands using (county_fips, age_group)
    group by all
    having count(people) = count(*)
"""


def _age_shares(scope: Scope) -> pa.Table:
    """Returns each single age's share of its five-year group in the old launch year, as the old warehouse has it.

    A county that only one side has gets no shares. Its people are in other counties on the other side, so their groups
    are divided evenly on both.
    """
    if not scope.bands:
        return scope.old.fetch("select '' as county_fips, 0 as age, 0::double as share limit 0")
    shared_counties = sorted(set(scope.old.counties) & set(scope.new.counties))
    return scope.old.fetch(f"""
        with ages as (
            select county_fips, age, sum(population) as people
            from marts.observed_ages_between({scope.old.launch_year}, 0, {TOP_GROUP})
            where {among("county_fips", shared_counties)}
            group by all
        )

        select county_fips, age, people / nullif(sum(people) over (partition by county_fips, age // 5), 0) as share
        from ages
    """)


def estimates(scope: Scope) -> tuple[pa.Table, pa.Table]:
    """Returns the old and the new estimate for the old launch year, as `people` by level, area and age_group."""
    bands = scope.bands or [ALL_AGES]
    band_ages = [{"age_group": label, "age": age} for label, first, last in bands for age in range(first, last + 1)]
    tables = {"band_ages": pa.Table.from_pylist(band_ages), "age_shares": _age_shares(scope)}
    query = ESTIMATES.format(year=scope.old.launch_year)
    old_estimates, new_estimates = scope.old.fetch(query, **tables), scope.new.fetch(query, **tables)
    if len(new_estimates) < len(old_estimates):
        scope.warnings.append(
            f"The new warehouse has no population estimate for {scope.old.launch_year} in some or all places. "
            "In those places, any revision to that estimate is counted in the column `surprise`."
        )
    return old_estimates, new_estimates
