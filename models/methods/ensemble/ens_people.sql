with own_rates as not materialized (
    select * from {{ ref('ens_rates') }}
    where path = 'own'
),

households as (
    {% call step_cohorts('own_rates', mothers=mothers_ages(), hazards=ref('cohort_hazards')) %}
        -- Each step brings every race to its total. Migration makes the gap, so it falls mostly on the young.
        with placed as materialized (
            select
                stepped.*,
                cells.county_id,
                cells.county_race_id,
                cells.sex,
                cells.age_start,
                {{ mobility('cells.age_start') }} as mobility
            from stepped
            inner join {{ ref('cells') }} as cells on stepped.cell_id = cells.cell_id
        ),

        races as (
            select
                launch_year,
                year,
                county_id,
                county_race_id,
                sum(population) as people,
                weighted_avg(mobility, population) as mobility
            from placed
            group by all
        ),

        -- A group's own cohorts at most double in a step: one old man must not become twenty.
        gaps as materialized (
            select
                races.*,
                least(totals.population, 2 * races.people) as held,
                totals.population - held as newcomers,
                coalesce((held / nullif(races.people, 0)) ** (1 / races.mobility), 0) as full_factor
            from races
            inner join {{ ref('ens_race_totals') }} as totals using (launch_year, year, county_race_id)
        ),

        migrated as materialized (
            select placed.* replace (placed.population * gaps.full_factor ** placed.mobility as population)
            from placed
            inner join gaps using (launch_year, county_race_id)
        ),

        remainders as (
            select
                launch_year,
                county_race_id,
                sum(population) as people
            from migrated
            group by all
        ),

        -- Any more have the ages of the county's movers.
        movers as (
            select
                launch_year,
                county_id,
                sex,
                age_start,
                sum(population * mobility)
                / nullif(sum(sum(population * mobility)) over (partition by launch_year, county_id), 0) as share
            from placed
            semi join (select * from gaps where newcomers > 0) using (launch_year, county_id)
            group by launch_year, county_id, sex, age_start
        )

        select
            launch_year,
            migrated.path,
            migrated.year,
            migrated.cell_id,
            coalesce(migrated.population * gaps.held / nullif(remainders.people, 0), 0)
            + coalesce(gaps.newcomers * movers.share, 0) as population
        from migrated
        left join movers using (launch_year, county_id, sex, age_start)
        inner join gaps using (launch_year, county_race_id)
        inner join remainders using (launch_year, county_race_id)
    {% endcall %}
)

select * exclude (path) from households
