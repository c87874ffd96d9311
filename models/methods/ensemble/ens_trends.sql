with totals as (
    select * from {{ ref('ens_past_totals') }}
),

-- Each trend starts that many years back, or as far back as the history goes.
bases as (
    select
        launches.launch_year,
        launches.last_year,
        totals.county_id,
        spans.years_back,
        arg_max(totals.population, totals.year) as launch_population,
        coalesce(
            max(totals.year) filter (where totals.year <= launches.launch_year - spans.years_back), min(totals.year)
        )
            as base_year,
        launches.basis_id
    from {{ ref('ens_launches') }} as launches
    inner join
        totals
        on launches.basis_id = totals.basis_id and launches.launch_year >= totals.year
    cross join (values (2), (5), (15), (30)) as spans (years_back)
    group by launches.launch_year, launches.last_year, launches.basis_id, totals.county_id, spans.years_back
),

steps as (
    select
        bases.*,
        totals.population as base_population,
        unnest(generate_series(5, bases.last_year - bases.launch_year, 5)) as horizon,
        -- Backtests reach 15 years. Past that, each step keeps nine tenths of the change of the one before.
        if(horizon <= 15, horizon, 15 + 45 * (1 - 0.9 ** (horizon / 5 - 3))) / (bases.launch_year - bases.base_year)
            as spans_ahead
    from bases
    inner join totals using (basis_id, county_id)
    where totals.year = bases.base_year
)

select
    launch_year,
    (launch_year + horizon)::int as year,
    county_id,
    years_back,
    launch_population,
    case
        when launch_population >= base_population
            then launch_population + (launch_population - base_population) * spans_ahead
        else launch_population * (launch_population / base_population) ** spans_ahead
    end as population
from steps
