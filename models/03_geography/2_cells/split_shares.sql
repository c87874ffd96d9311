with recursive splits as (
    select * from {{ ref('county_splits') }}
),

first_observed as (
    select
        county_fips,
        year,
        race,
        sex,
        age_start,
        sum(population) as population
    from {{ ref('spliced_rows') }} as given
    semi join splits on given.county_fips = splits.new_fips and given.year = splits.first_year
    group by all
),

-- Under --keep-races, the parent's or the successors' file may have no races.
demographic_groups as (
    select distinct
        unnest([race, 'All']) as race,
        sex,
        age_start
    from {{ ref('cells') }}
),

weighted as (
    select
        splits.* exclude (part_of_new),
        demographic_groups.*,
        any_value(splits.part_of_new) * coalesce(sum(first_observed.population), 0) as cell_weight
    from splits
    cross join demographic_groups
    left join first_observed
        on
            splits.new_fips = first_observed.county_fips
            and splits.first_year = first_observed.year
            and (
                demographic_groups.race = first_observed.race or 'All' in (demographic_groups.race, first_observed.race)
            )
            and demographic_groups.sex = first_observed.sex
            and demographic_groups.age_start = first_observed.age_start
    group by all
),

with_county_weights as (
    select
        *,
        sum(cell_weight) over (partition by old_fips, new_fips, last_year) as county_weight
    from weighted
),

-- Each cell has shares of its own, so that a college town keeps its students. An empty cell takes the counties'.
direct_shares as (
    select
        * exclude (cell_weight, county_weight),
        coalesce(
            cell_weight / nullif(sum(cell_weight) over parent_cell, 0),
            county_weight / nullif(sum(county_weight) over parent_cell, 0),
            1 / count(*) over parent_cell
        ) as share
    from with_county_weights
    window parent_cell as (partition by old_fips, last_year, race, sex, age_start)
),

chained as (
    select * from direct_shares

    union all

    select
        chained.* replace (
            onward.new_fips as new_fips, onward.first_year as first_year, chained.share * onward.share as share
        )
    from chained
    inner join direct_shares as onward
        on
            chained.new_fips = onward.old_fips
            and chained.first_year between onward.from_year and onward.last_year
            and chained.race = onward.race
            and chained.sex = onward.sex
            and chained.age_start = onward.age_start
)

select chained.* exclude (first_year)
from chained
anti join splits on chained.new_fips = splits.old_fips and chained.first_year <= splits.last_year
