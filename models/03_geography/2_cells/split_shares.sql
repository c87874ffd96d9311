-- How to divide the earlier years of a county that split among today's counties. Each cell is divided as the successors
-- shared that race, sex and age when they were first observed, so that a college town keeps its students.
-- One row for each parent (`old_fips`), split, successor (`new_fips`), race, sex and age group. A successor that is
-- reached through several chains of splits has a row for each chain.
--
-- `share` applies to the parent's people in the years `from_year` to `last_year`. The shares of one cell sum to 1.
-- `from_year` is 0 unless the same code split before. It is then the first observed year after that earlier split.

-- `last_year` is the last observed year before a split, and `first_year` is the first after it. `part_of_new` is the
-- share of the successor that came from this parent. A parent that keeps its code is one of its own successors.
with recursive splits as (
    select * from {{ ref('county_splits') }}
),

-- Each successor's people in the first year after its split.
first_observed as (
    select
        county_fips,
        year,
        race,
        sex,
        age_start,
        sum(population) as population
    from {{ ref('spliced_rows') }} as people
    semi join splits on people.county_fips = splits.new_fips and people.year = splits.first_year
    group by all
),

-- Under --keep-races, the parent's file or the successors' file may have no races. So the race 'All' gets shares too.
demographic_groups as (
    select distinct
        unnest([race, 'All']) as race,
        sex,
        age_start
    from {{ ref('cells') }}
),

-- A cell's weight is the successor's people in that cell who came from this parent.
-- Where either the cell or the successor's file has the race 'All', the people of all races are counted.
cell_weights as (
    select
        splits.old_fips,
        splits.new_fips,
        splits.last_year,
        splits.first_year,
        splits.from_year,
        demographic_groups.race,
        demographic_groups.sex,
        demographic_groups.age_start,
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
    from cell_weights
),

-- A cell that is empty in every successor is divided by the successors' totals, or equally if those are zero too.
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

-- Follows a successor that splits again. If B has half of A, and C later has half of B, then C has a quarter of A.
chained as (
    select * from direct_shares

    union all

    select
        chained.* replace (
            next_split.new_fips as new_fips,
            next_split.first_year as first_year,
            chained.share * next_split.share as share
        )
    from chained
    inner join direct_shares as next_split
        on
            chained.new_fips = next_split.old_fips
            and chained.first_year between next_split.from_year and next_split.last_year
            and chained.race = next_split.race
            and chained.sex = next_split.sex
            and chained.age_start = next_split.age_start
)

-- Keeps the end of each chain: the successors that do not split again.
select
    chained.old_fips,
    chained.new_fips,
    chained.last_year,
    chained.from_year,
    chained.race,
    chained.sex,
    chained.age_start,
    chained.share
from chained
anti join splits on chained.new_fips = splits.old_fips and chained.first_year <= splits.last_year
