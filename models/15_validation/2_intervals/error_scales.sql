with fits as (
    select * from {{ ref('error_slopes') }}
),

launches as (
    select
        method,
        launch_year,
        launch_year - unnest([0] || {{ tested_horizons() }}) as traits_year
    from {{ ref('method_launches') }}
    where is_main or is_backtest
),

sides as (
    select
        launches.*,
        traits.county_fips,
        'All' as part,
        {% for side in ['below', 'above'] %}
            exp({{ side }}.intercept + {{ sum_of_products(side ~ '.slopes', 'traits.traits') }}) as {{ side }},
        {% endfor %}
        'county' as level
    from {{ ref('launch_traits') }} as traits
    inner join launches on traits.launch_year = launches.traits_year
    {% for side in ['below', 'above'] %}
        inner join fits as {{ side }}
            on
                launches.method = {{ side }}.method
                and launches.launch_year = {{ side }}.launch_year
                and {{ side }}.series = '{{ side }}'
    {% endfor %}
),

races as (
    select
        launches.*,
        traits.county_fips,
        traits.race as part,
        exp(fits.intercept + {{ sum_of_products('fits.slopes', 'traits.traits') }}) as below,
        below as above,
        'county_race' as level
    from {{ ref('race_traits') }} as traits
    inner join launches on traits.launch_year = launches.traits_year
    inner join fits
        on launches.method = fits.method and launches.launch_year = fits.launch_year and traits.race = fits.series
)

select * from sides
union all
select * from races
