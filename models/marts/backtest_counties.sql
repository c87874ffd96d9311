select
    tests.method,
    tests.launch_year,
    tests.year,
    tests.area as county_fips,
    tests.size_class,
    tests.projected,
    tests.actual,
    tests.lower_80,
    tests.upper_80,
    tests.is_extrapolated as is_interval_extrapolated,
    launch.population as launch_population,
    {{ chance_of_growth('tests', 'tests.projected', 'launch.population') }} as chance_of_growth
from {{ ref('backtest_areas') }} as tests
inner join {{ ref('county_history') }} as launch on tests.launch_year = launch.year and tests.area = launch.county_fips
where tests.level = 'county'
order by tests.method, tests.launch_year, tests.year, tests.area
