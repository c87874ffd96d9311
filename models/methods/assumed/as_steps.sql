{% call step_cohorts(
    ref('as_rates'), hazards=ref('cohort_hazards'), multiples=ref('as_counties'), tallies=['births', 'migrants', 'unmet']
) %}
    with counties as materialized (
        select * from {{ ref('as_counties') }}
        semi join aged using (path, year)
    ),

    -- The children to come are not yet known, so those of the step before stand in for them.
    survived as materialized (
        select
            rates.* exclude (last_year, launch_population, ratio, difference, cwr, sex, child_migrants),
            counties.guide,
            counties.state_fips,
            counties.end_year,
            counties.share_of_step,
            households.population as before,
            exp(-counties.multiple * hazards.hazard) as survival,
            -- Group quarters stay, so those who die there are replaced from households.
            counties.multiple * greatest(hazards.hazard, hazards.hazard_of_oldest) * rates.in_group_quarters as replaced,
            if(rates.age_start = 0, before, greatest(aged.survivors - replaced, 0)) as staying,
            if(counties.is_closed, 0, greatest(coalesce(aged.population - staying, rates.child_migrants), -staying))
                as usual_moves
        from households
        inner join {{ ref('as_rates') }} as rates using (launch_year, path, cell_id)
        inner join counties using (path, county_id)
        inner join {{ ref('cohort_hazards') }} as hazards
            on
                households.launch_year = hazards.launch_year
                and counties.year = hazards.year
                and rates.sex = hazards.sex
                and rates.age_start = hazards.age_start
        left join aged on households.path = aged.path and households.cell_id = aged.cell_id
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
        cell_id,
        before + share_of_step * (after - before) as population,
        share_of_step * births as births,
        share_of_step * (after - staying) as migrants,
        share_of_step * (after - staying - moves) as unmet
    from everyone
{% endcall %}
