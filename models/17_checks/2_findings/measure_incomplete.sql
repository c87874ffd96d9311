-- Tells the user which people count as zero in a measure for lack of a rate, which makes the measure too low if it is
-- an oversight. There are two kinds of row:
--   - A warning names the races, sexes and ages that have no rate, though others of their age have one.
--     One row for each such measure. It concerns each county with such a gap.
--   - A note says that a measure has rates for one sex only. One row for each such measure, on the whole build.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- The sentence names this many groups of people.
{% set most_named = 4 %}
-- Rates are by single year of age, from 0 to 85 and over.
{% set number_of_ages = 86 %}

-- One row for each measure and county that has rates (`scale` is null otherwise). `label` is the county's name, and
-- `rate_area` identifies the set of rates that it uses.
with counties as (
    select * from {{ measured_counties() }}
    where scale is not null
),

-- The files that give each measure's rates, and the sexes that those rates are for.
-- A rate with a null sex is for both.
rates as (
    select
        measure,
        -- Drop the line number from `source_line`, which leaves the file's name.
        {{ one_and_others("regexp_replace(parse_filename(source_line), ', (line|row) .*', '')") }} as files,
        list(distinct coalesce(sex, 'All')) as sexes
    from {{ ref('measure_rows') }}
    where rate is not null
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
        end as of_ages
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
gaps as (
    select
        measure,
        format(
            '{}{} {}{}', of_races, sexes, of_ages,
            if(count(*) < county_counts.counties_with_rates, ' in ' || {{ one_and_others('label') }}, '')
        ) as group_in_words,
        list(county_fips) as counties
    from counties
    inner join gaps_by_group using (measure, rate_area)
    inner join county_counts using (measure)
    group by measure, of_races, sexes, of_ages, county_counts.counties_with_rates
)

select
    'measure_incomplete' as check_name,
    'warning' as severity,
    format(
        '{}: {} has no rate for {}{}. They count as zero, though others of their age have a rate. '
        || 'Add their rates, or write 0 if that is meant.',
        files, measure,
        array_to_string(list(group_in_words order by group_in_words)[:{{ most_named }}], '; nor for '),
        if(count(*) > {{ most_named }}, format('; nor for {} more such groups', count(*) - {{ most_named }}), '')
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
    format('{}: {} has rates for {}s only, so it counts nobody of the other sex.', files, measure, lower(sexes[1]))
        as detail,
    true as is_in_own_file,
    null as concerns
from rates
where sexes in (['Male'], ['Female'])
