with counts as (
    select
        launches.method,
        launches.launch_year,
        given.measure,
        given.year,
        given.area as source_fips,
        given.counted as actual
    from {{ ref('measure_rows') }} as given
    inner join {{ ref('method_launches') }} as launches
        on launches.is_backtest and given.year > launches.launch_year and given.year <= launches.last_year
    semi join {{ ref('detailed_methods') }} using (method)
    semi join {{ ref('measure_counts') }} using (launch_year, measure)
    cross join {{ ref('timeline') }} as timeline
    where given.counted is not null and given.year <= launches.launch_year + timeline.backtest_horizon
    -- Of yearly counts, every fifth and the last are enough.
    qualify
        (given.year - launches.launch_year) % 5 = 0
        or given.year = max(given.year) over (partition by launches.method, launches.launch_year, given.measure)
),

-- Each count's year lies on the line between two steps.
steps as (
    select distinct
        method,
        launch_year,
        year as count_year,
        year - (year - launch_year) % 5 + unnest([0, 5]) as step_year,
        1 - abs(step_year - year) / 5 as weight
    from counts
),

paths as (
    select * from {{ ref('method_pyramids') }} as paths
    semi join steps
        on paths.method = steps.method and paths.launch_year = steps.launch_year and paths.year = steps.step_year
),

{% for name, rows, columns, keys in [
    ('people', '(' ~ cells_of('paths') ~ ')', '^(population|lower_80|upper_80)$', 'cell_id'),
    ('step_widths', ref('widths'), '^(below|above|of_share)$', 'is_main, level, county_fips, size_class, part')
] %}
    {{ name }} as (
        select
            method,
            launch_year,
            steps.count_year as year,
            {{ keys }},
            {{ 'bool_or(is_extrapolated) as is_extrapolated,' if name == 'step_widths' }}
            sum(steps.weight * columns('{{ columns }}'))
        from {{ rows }} as given
        inner join steps using (method, launch_year)
        where given.year = steps.step_year and steps.weight > 0
        group by all
    ),
{% endfor %}

rated as (
    {{ at_launch_rates('people', 'method, launch_year, year', 'counts') }}
),

ages as (
    {{ with_bounds('rated', 'step_widths', 'county_age', part='age_start', is_main=false) }}
),

counties as (
    select
        method,
        launch_year,
        year,
        county_fips,
        sum(columns('^(population|lower_80|upper_80)$'))
    from people
    inner join {{ ref('cells') }} using (cell_id)
    group by all
),

-- Only the widths of households are needed, so the people can stand in for them.
homes as (
    {{ with_bounds('counties', 'step_widths', 'households', is_main=false) }}
),

totals as (
    select
        bounded.*,
        homes.population as households,
        homes.lower_80 as households_lower_80,
        homes.upper_80 as households_upper_80
    from ({{ with_bounds('counties', 'step_widths', is_main=false) }}) as bounded
    inner join homes using (method, launch_year, year, county_fips)
),

members as (
    select
        *,
        count(*) over (partition by level, area) as size
    from {{ ref('places') }}
),

projected as (
    {{ bounded_measures(
        'ages', 'totals', ref('measure_scales'), 'members', 'method, launch_year, year', 'launch_year,'
    ) }}
),

weights as (
    select * rename (area as county_fips, value as weight) from projected
    where level = 'county'
),

by_county as (
    select
        method,
        launch_year,
        measure,
        year,
        county_fips,
        sum(shared.actual) as actual,
        bool_or(length(source_fips) = 2 or shared.is_shared_out or scales.is_states_count or traits.is_shared_out)
            as is_shared
    from (
        {{ on_published_counties(
            'counts', 'actual', 'weights', 'method, launch_year, measure, year', counties_by_code()
        ) }}
    ) as shared
    inner join {{ ref('measure_scales') }} as scales using (launch_year, measure, county_fips)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where scales.count_year is not null
    group by all
),

-- A place is scored if all of it was counted twice, and only a state or the nation by a count that was shared out.
observed as (
    select
        method,
        launch_year,
        measure,
        year,
        level,
        area,
        sum(actual) as actual
    from by_county
    inner join members using (county_fips)
    where level in ('state', 'nation') or not is_shared
    group by all
    having count(*) = any_value(size)
)

select * rename (value as projected) from projected
inner join observed using (method, launch_year, measure, year, level, area)
order by measure, method, launch_year, year, level, area
