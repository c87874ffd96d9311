{# The second part of a five-year step of the cohort-component method: adding net migration, within two limits.
   No cell loses more people than it has, and no county loses more than a set share of its people.
   A *run* is one launch under one choice of low, average or high fertility, mortality and migration.

   `survived` is a result of cohort_component_survive_and_give_birth, with one row for each run, county and race:
     start_population, births         The total at the start of the step, and the total born during it.
     survivors                        The pyramid of those alive at the end of the step, if nobody moved.
                                      It already includes the newborns, so `deaths` includes theirs.
     domestic_migration, immigration  Pyramids of net migrants from the rest of the nation and from abroad.
                                      Both are people in five years, by age at the end of the step.
     migration_multiple               What the run multiplies domestic migration by.
     out_migration_cap                The largest share of its start_population that a county may lose, net.

   Returns one row for each run, county and race, with the step's total births, deaths and net_migration, and the
   household `population` at its end as a pyramid. #}
{% macro cohort_component_migrate(survived) -%}
    -- `gain` is the sum over the cells that gain migrants, and `loss` is the sum over the cells that lose them.
    -- Both are positive numbers of people. `greatest` keeps a cell from losing more than its survivors.
    with migration_before_cap as materialized (
        select
            run_id,
            year,
            county_id,
            county_race_id,
            national_race_id,
            start_population,
            births,
            survivors,
            out_migration_cap,
            {{ pyramid(
                'greatest(domestic_migration[age_sex] * migration_multiple + immigration[age_sex], -survivors[age_sex])'
            ) }} as net_migrants,
            list_sum([greatest(people, 0) for people in net_migrants]) as gain,
            gain - list_sum(net_migrants) as loss
        from {{ survived }}
    ),

    -- A county may lose as many people as it gains, plus its cap. If its losses are larger, all are cut in proportion.
    -- With 1,000 people, a cap of 10%, gains of 50 and losses of 200, the share allowed is 150 / 200.
    -- If the county has no losses, `least` skips the null and gives 1.
    county_caps as (
        select
            run_id,
            county_id,
            least(sum(gain + out_migration_cap * start_population) / nullif(sum(loss), 0), 1) as share_of_loss_allowed
        from migration_before_cap
        group by all
    )

    select
        run_id,
        year,
        county_race_id,
        national_race_id,
        births,
        start_population + births - list_sum(survivors) as deaths,
        gain - share_of_loss_allowed * loss as net_migration,
        {{ pyramid(
            'survivors[age_sex]
            + if(share_of_loss_allowed < 1 and net_migrants[age_sex] < 0, share_of_loss_allowed, 1)
            * net_migrants[age_sex]'
        ) }} as population
    from migration_before_cap
    inner join county_caps using (run_id, county_id)
{%- endmacro %}
