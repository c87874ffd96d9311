-- Tells the user which people count as zero in a measure for lack of a rate, which makes the measure too low if it is
-- an oversight. There are two kinds of row:
--   - A warning names the races, sexes and ages that have no rate, though others of their age have one.
--     One row for each such measure. It concerns each county with such a gap.
--   - A note says that a measure has rates for one sex only. One row for each such measure, on the whole build.

-- The sentence names this many groups of people, those with the largest gaps.
{% set most_named = 4 %}
-- Rates are by single year of age, from 0 to 85 and over.
{% set number_of_ages = 86 %}

-- One row for each measure and county that has rates (`scale` is null otherwise).
-- `rate_area` identifies the set of rates that it uses.
with counties as (
    select * from {{ measured_counties() }}
    where scale is not null
),

-- Dropping the line number from `source_line` leaves the file's name.
rate_files as (
    select distinct
        measure,
        sex,
        regexp_replace(parse_filename(source_line), ', (line|row) .*', '') as file_name
    from {{ ref('measure_rows') }}
    where rate is not null
),

-- The files that give each measure's rates, and the sexes that those rates are for.
-- A rate with a null sex is for both.
rates as (
    select
        measure,
        {{ first_few('file_name', 'file') }} as files,
        list(distinct coalesce(sex, 'All')) as sexes
    from rate_files
    group by measure
),

race_count as (
    select count(distinct race) as races_in_history from {{ ref('state_cells') }}
),

-- measure_gaps has a row for each measure, set of rates, race and sex, with the list of `ages` that have no rate.
-- Gather the races that lack the same ages.
gaps_by_sex as (
    select
        measure,
        rate_area,
        ages,
        sex,
        list(race order by race) as races
    from {{ ref('measure_gaps') }}
    group by all
),

-- Gather the two sexes if they have the same gap, and put each group's sexes, races and ages into words.
-- `ages` is sorted, and ages[-1] is its last. The races go unnamed if all of them have the gap.
gaps_by_group as (
    select
        measure,
        rate_area,
        case
            when count(*) = 1 then lower(min(sex)) || 's'
            else 'people'
        end as sexes,
        if(len(races) = race_count.races_in_history, '', array_to_string(races, ', ') || ' ') as of_races,
        case
            when len(ages) = {{ number_of_ages }} then 'of any age'
            when len(ages) < ages[-1] - ages[1] + 1 then format('at some ages from {} to {}', ages[1], ages[-1])
            when ages[-1] = 85 then format('aged {} and over', ages[1])
            when len(ages) = 1 then format('aged {}', ages[1])
            else format('aged {} to {}', ages[1], ages[-1])
        end as of_ages,
        count(*) * len(races) * len(ages) as missing_rates
    from gaps_by_sex
    cross join race_count
    group by measure, rate_area, ages, races, race_count.races_in_history
),

county_counts as (
    select
        measure,
        count(*) as counties_with_rates
    from counties
    group by measure
),

-- One phrase for each group, such as "males aged 16 to 19". It names the counties unless all of them have the gap.
-- A gap's `size` is its missing rates times the people of its counties.
gaps as (
    select
        measure,
        format(
            '{}{} {}{}', of_races, sexes, of_ages,
            if(count(*) < county_counts.counties_with_rates, ' in ' || {{ largest_counties('labels') }}, '')
        ) as group_in_words,
        sum(missing_rates * labels.launch_population) as size,
        list(county_fips) as counties
    from counties
    inner join gaps_by_group using (measure, rate_area)
    inner join county_counts using (measure)
    inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
    group by measure, of_races, sexes, of_ages, county_counts.counties_with_rates
)

select
    'measure_incomplete' as check_name,
    'warning' as severity,
    format(
        '{}: The measure {} has no rate for {}. Those people count as zero, although others of their age have a rate, '
        || 'so the measure may be too low. Add their rates, or write a rate of 0 if you mean zero.',
        files, measure, {{ first_few('group_in_words', 'group', worst_by='size', most=most_named) }}
    ) as detail,
    true as is_in_own_file,
    -- One concern for each county that is in any of the groups.
    [{{ concern(area='county') }} for county in list_sort(list_distinct(flatten(list(gaps.counties))))] as concerns
from gaps
inner join rates using (measure)
group by measure, files

union all

-- The measures that have rates for one sex only.
select
    'measure_incomplete' as check_name,
    'info' as severity,
    format(
        '{}: The measure {} has rates for {}s only, so it counts nobody of the other sex.',
        files, measure, lower(sexes[1])
    ) as detail,
    true as is_in_own_file,
    null as concerns
from rates
where sexes in (['Male'], ['Female'])
