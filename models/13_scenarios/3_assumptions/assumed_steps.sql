{% set rates %}(
    select rates.* replace (paths.path as path)
    from {{ ref_or_empty('ensemble_rates') }} as rates
    semi join {{ ref('timeline') }} using (launch_year)
    cross join {{ ref('assumed_paths') }} as paths
    where rates.path = 'own'
){% endset %}

{% call step_cohorts(
    rates, hazards=ref('cohort_hazards'), multiples=ref('assumed_county_inputs'), tallies=['births', 'migrants', 'unmet']
) %}
    with counties as materialized (
        select * from {{ ref('assumed_county_inputs') }}
        semi join stepped using (path, year)
    ),

    aged as (
        select
            launch_year,
            path,
            {{ unnest_ids() }} as cell_id,
            unnest(columns(['before', 'survivors', 'population']))
        from stepped
    ),

    -- The children to come are not yet known, so those of the step before stand in for them.
    survived as materialized (
        select
            path,
            rates.* exclude (sex, child_migrants),
            counties.guide,
            counties.state_fips,
            counties.end_year,
            counties.share_of_step,
            aged.before,
            exp(-counties.multiple * hazards.hazard) as survival,
            -- Group quarters stay, so those who die there are replaced from households.
            counties.multiple * greatest(hazards.hazard, hazards.hazard_of_oldest) * rates.in_group_quarters as replaced,
            if(rates.age_start = 0, before, greatest(aged.survivors - replaced, 0)) as staying,
            if(
                counties.is_closed,
                0,
                greatest(if(rates.age_start = 0, rates.child_migrants, aged.population - staying), -staying)
            ) as usual_moves
        from aged
        inner join {{ ref('assumed_cell_inputs') }} as rates using (launch_year, cell_id)
        inner join counties using (path, county_id)
        inner join {{ ref('cohort_hazards') }} as hazards
            on
                aged.launch_year = hazards.launch_year
                and counties.year = hazards.year
                and rates.sex = hazards.sex
                and rates.age_start = hazards.age_start
    ),

    -- From 75 on, what seems a state's net migration is mostly the estimates' disagreement with its deaths.
    oldest as (
        select
            path,
            state_fips,
            age_start,
            sum(usual_moves) / nullif(sum(staying + usual_moves), 0) as rate
        from survived
        where age_start >= 75
        group by all
    ),

    cells as materialized (
        select survived.* replace (usual_moves - coalesce(oldest.rate, 0) * (staying + usual_moves) as usual_moves)
        from survived
        left join oldest using (path, state_fips, age_start)
    ),

    {{ assumed_migration() }},

    {{ assumed_births() }}

    select
        launch_year,
        path,
        end_year as year,
        county_race_id,
        {{ as_pyramid('before + share_of_step * (after - before)') }} as population,
        sum(share_of_step * births) as births,
        sum(share_of_step * (after - staying)) as migrants,
        sum(share_of_step * (after - staying - moves)) as unmet
    from everyone
    group by all
{% endcall %}
