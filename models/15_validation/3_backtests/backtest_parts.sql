with backtests as (
    select * from {{ ref('method_launches') }}
    where is_backtest
),

past as (
    select
        past.*,
        traits.size_class,
        traits.growth_tenth,
        traits.is_shared_out,
        max(past.projected) over (partition by method, launch_year, past.year, county_fips) as whole
    from {{ ref('past_areas') }} as past
    semi join backtests using (method, launch_year)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where past.year - past.launch_year <= (select timeline.backtest_horizon from {{ ref('timeline') }} as timeline)
)

{% for level, part in [('county', none), ('county_age', 'part'), ('county_race', 'part')] %}
    select * exclude (whole) from (
        {{ with_bounds(
            "(select * from past where level = '" ~ level ~ "')", ref('widths'), level, 'projected', part, 'whole', false
        ) }}
    ) as bounded
    {{ 'union all' if not loop.last }}
{% endfor %}
