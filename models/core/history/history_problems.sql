{{ config(post_hook="{{ stop_on_problem() }}") }}

with files as (
    select * from {{ ref('input_files') }}
),

years as (
    select
        *,
        min(next_year - year) over (partition by state_fips) as shortest_step
    from {{ ref('history_years') }}
),

spliced as (
    select * from {{ ref('spliced_counties') }}
),

splits as (
    select * from {{ ref('county_splits') }}
),

spans as (
    select
        file_id,
        state_fips,
        min(year) as first_year,
        max(year) as last_year,
        list_sort(list(distinct county_fips)) as counties,
        sum(population) as population,
        (bool_or(has_males), bool_or(has_females)) as sexes
    from {{ ref('source_counties') }}
    semi join {{ ref('selected_states') }} using (state_fips)
    group by all
),

duplicates as (
    select
        format(
            '{}: has duplicate rows for county {} in {}. Remove them, or download the file again.',
            files.path, sources.source_fips, sources.year
        ) as problem
    from {{ ref('source_counties') }} as sources
    inner join files on sources.file_id = files.file_id
    where sources.duplicate_lines > 0
),

-- The readers of tables refuse these too, but know neither SEER's lines nor the user's own changes.
old_beside_new as (
    select
        format(
            '{}: has both {} and its successor {} in {}, which would count people twice. Keep one.',
            files.path, olds.source_fips, news.source_fips, olds.year
        ) as problem
    from {{ ref('source_counties') }} as olds
    inner join {{ ref('county_changes') }} as changes on olds.source_fips = changes.old_fips
    inner join {{ ref('source_counties') }} as news
        on olds.file_id = news.file_id and olds.year = news.year and news.source_fips like changes.new_fips
    inner join files on olds.file_id = files.file_id
    where
        (changes.kind = 'recode' or changes.parent_ends or olds.year >= changes.one_place_from)
        and olds.source_fips != news.source_fips
        and least(olds.population, news.population) > 0
),

-- Tables that are slices have been added up by now.
slices as (
    select
        format(
            '{} and {} both give state {} in {} to {}, but not the same people. If they are slices, join them.',
            files.path, others.file_name, one.state_fips, one.first_year, one.last_year
        ) as problem
    from spans as one
    inner join spans as other using (state_fips, first_year, last_year, counties)
    inner join files on one.file_id = files.file_id
    inner join files as others on other.file_id = others.file_id
    where one.population > 1.05 * other.population or (one.sexes != other.sexes and one.file_id < other.file_id)
),

partial_overlaps as (
    select
        format(
            '{}: overlaps {} in state {} in {}, but lacks its county {}. Give the whole state, or leave the file out.',
            winners.path, losers.file_name, sources.state_fips, sources.year, sources.unbeaten_fips
        ) as problem
    from {{ ref('source_overlaps') }} as sources
    inner join files as winners on sources.winning_file_id = winners.file_id
    inner join files as losers on sources.file_id = losers.file_id
    where sources.unbeaten_fips is not null
),

gaps as (
    select
        format(
            '{}: state {} is missing {}, between {} and {}. A history is annual or five-yearly: add what is missing.',
            file_names,
            state_fips,
            array_to_string(if(shortest_step % 5 = 0, range(year + 5, next_year, 5), range(year + 1, next_year)), ', '),
            year,
            next_year
        ) as problem
    from years
    where next_year - year != if(shortest_step = 5, 5, 1)
),

too_short as (
    select
        format(
            '{}: state {} has only {} to {}. A projection needs two years five apart: add an earlier file.',
            any_value(file_names), state_fips, min(year), max(year)
        ) as problem
    from years
    group by state_fips
    having max(year) - min(year) < 5
),

-- A county may only end or begin through a change in county_changes.
missing_counties as (
    select
        spliced.county_fips,
        years.next_year as missing_year
    from spliced
    inner join years on spliced.state_fips = years.state_fips and spliced.year = years.year
    anti join splits on spliced.county_fips = splits.old_fips and spliced.year = splits.last_year
    where years.next_year is not null

    union all

    select
        spliced.county_fips,
        years.year as missing_year
    from spliced
    inner join years on spliced.state_fips = years.state_fips and spliced.year = years.next_year
    anti join splits on spliced.county_fips = splits.new_fips and spliced.year = splits.first_year
),

holes as (
    select
        format(
            '{}: county {} is missing in {}. Add its rows, or list its change in geography/county_changes.csv.',
            years.file_names, missing.county_fips, missing.missing_year
        ) as problem
    from missing_counties as missing
    inner join years on left(missing.county_fips, 2) = years.state_fips and missing.missing_year = years.year
    anti join spliced on missing.county_fips = spliced.county_fips and missing.missing_year = spliced.year
),

nobody as (
    select format('{}: holds no people in any county. Check the file.', min(path)) as problem
    from files
    where folder = 'population'
    having not exists (
        from spliced
        where spliced.population > 0
    )
)

-- The first row is the one reported, so causes come before their consequences.
{% for rule in ['nobody', 'duplicates', 'old_beside_new', 'slices', 'partial_overlaps', 'gaps', 'too_short', 'holes'] %}
    select
        {{ loop.index }} as precedence,
        problem
    from {{ rule }}
    {{ 'union all' if not loop.last }}
{% endfor %}
order by all
