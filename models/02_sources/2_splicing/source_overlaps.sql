with sources as (
    select distinct
        file_id,
        state_fips,
        county_fips,
        year
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    where not is_in_no_county
),

-- The newer estimate wins: the file that reaches the later year in the state, then the longer, then the last given.
ranks as (
    select
        file_id,
        state_fips,
        row_number() over (partition by state_fips order by max(year) desc, min(year), file_id desc) as precedence
    from sources
    group by file_id, state_fips
),

ranked as (
    select * from sources
    inner join ranks using (file_id, state_fips)
),

codes as (
    select distinct county_fips from sources
),

kin as (
    select
        descendants.old_fips,
        codes.county_fips as new_fips
    from {{ ref('county_descendants') }} as descendants
    inner join codes on codes.county_fips like descendants.new_pattern
),

same_ground as (
    select
        county_fips,
        county_fips as other_fips
    from codes
    union
    select
        old_fips,
        new_fips
    from kin
    union
    select
        new_fips,
        old_fips
    from kin
),

beaten as (
    select
        ranked.file_id,
        ranked.county_fips,
        ranked.year,
        arg_min(rivals.file_id, rivals.precedence) as winning_file_id
    from ranked
    inner join same_ground on ranked.county_fips = same_ground.county_fips
    inner join ranked as rivals
        on
            same_ground.other_fips = rivals.county_fips
            and ranked.year = rivals.year
            and ranked.precedence > rivals.precedence
    group by all
)

select
    sources.file_id,
    sources.state_fips,
    sources.year,
    min(beaten.winning_file_id) as winning_file_id,
    min(sources.county_fips) filter (where beaten.county_fips is null) as unbeaten_fips
from sources
left join beaten using (file_id, county_fips, year)
group by all
