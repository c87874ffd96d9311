-- People who count as zero in a measure for lack of a rate. It warns of those of measure_gaps, in one finding for each
-- measure, and notes a measure that has rates for one sex only.

with counties as (
    select * from {{ measured_counties() }}
    where scale is not null
),

rates as (
    select
        measure,
        -- A row's place is its file, and then its line.
        {{ one_and_others("regexp_replace(parse_filename(source_line), ', (line|row) .*', '')") }} as files,
        list(distinct coalesce(sex, 'All')) as sexes
    from {{ ref('measure_rows') }}
    where rate is not null
    group by measure
),

race_count as (
    select count(distinct race) as of_history from {{ ref('state_cells') }}
),

-- Those who lack the same ages are told together.
by_sex as (
    select
        measure,
        rate_area,
        ages,
        sex,
        list(race order by race) as races
    from {{ ref('measure_gaps') }}
    group by all
),

by_group as (
    select
        measure,
        rate_area,
        case
            when count(*) = 1 then lower(min(sex)) || 's'
            else 'people'
        end as sexes,
        if(len(races) = race_count.of_history, '', array_to_string(races, ', ') || ' ') as of_races,
        case
            when len(ages) = 86 then 'of any age'
            when len(ages) < ages[-1] - ages[1] + 1 then format('at some ages from {} to {}', ages[1], ages[-1])
            when ages[-1] = 85 then format('aged {} and over', ages[1])
            when len(ages) = 1 then format('aged {}', ages[1])
            else format('aged {} to {}', ages[1], ages[-1])
        end as of_ages
    from by_sex
    cross join race_count
    group by measure, rate_area, ages, races, race_count.of_history
),

county_counts as (
    select
        measure,
        count(*) as of_measure
    from counties
    group by measure
),

gaps as (
    select
        measure,
        format(
            '{}{} {}{}', of_races, sexes, of_ages,
            if(count(*) < county_counts.of_measure, ' in ' || {{ one_and_others('label') }}, '')
        ) as who,
        list(county_fips) as counties
    from counties
    inner join by_group using (measure, rate_area)
    inner join county_counts using (measure)
    group by measure, of_races, sexes, of_ages, county_counts.of_measure
)

select
    'measure_incomplete' as check_name,
    'warning' as severity,
    format(
        '{}: {} has no rate for {}{}. They count as zero, though others of their age have a rate. '
        || 'Add their rates, or write 0 if that is meant.',
        files, measure, array_to_string(list(who order by who)[:4], '; nor for '),
        if(count(*) > 4, format('; nor for {} more such groups', count(*) - 4), '')
    ) as detail,
    true as is_in_own_file,
    [{{ concern('county') }} for county in list_sort(list_distinct(flatten(list(gaps.counties))))] as concerns
from gaps
inner join rates using (measure)
group by measure, files

union all

select
    'measure_incomplete',
    'info',
    format('{}: {} has rates for {}s only, so it counts nobody of the other sex.', files, measure, lower(sexes[1])),
    true,
    null
from rates
where sexes in (['Male'], ['Female'])
