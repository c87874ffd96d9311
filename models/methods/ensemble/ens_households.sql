with own_rates as not materialized (
    select * from {{ ref('ens_rates') }}
    where path = 'own'
),

households as (
    {% call step_cohorts('own_rates', mothers=(20, 39)) %}
        -- Each step is brought to the county's total. Migration makes the gap, so it falls mostly on the young.
        with placed as (
            select
                stepped.*,
                cells.county_id,
                least(1 - (cells.age_start - 30) / 65, 1) as mobility
            from stepped
            inner join {{ ref('cells') }} as cells on stepped.cell_id = cells.cell_id
        ),

        gaps as (
            select
                launch_year,
                year,
                county_id,
                totals.population as total,
                (totals.population / nullif(sum(placed.population), 0))
                ** (1 / weighted_avg(placed.mobility, placed.population)) as full_factor
            from placed
            inner join {{ ref('ens_totals') }} as totals using (launch_year, year, county_id)
            group by launch_year, year, county_id, totals.population
        ),

        tilted as (
            select
                placed.* replace (placed.population * gaps.full_factor ** placed.mobility as population),
                gaps.total
            from placed
            inner join gaps using (launch_year, year, county_id)
        ),

        remainders as (
            select
                launch_year,
                county_id,
                total / nullif(sum(population), 0) as factor
            from tilted
            group by launch_year, county_id, total
        )

        select
            launch_year,
            tilted.path,
            tilted.year,
            tilted.cell_id,
            coalesce(tilted.population * remainders.factor, 0) as population
        from tilted
        inner join remainders using (launch_year, county_id)
    {% endcall %}
)

select * exclude (path) from households
