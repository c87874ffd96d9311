{# Makes the net migration of each age group from 75 up sum to zero within a state, in a scenario of assumptions.
   At those ages, what looks like a state's net migration is mostly disagreement between its population estimates and
   its deaths. Counties still gain from each other and lose to each other:

       a cell's new migrants = its migrants - the state's rate of net migration * (its survivors + its migrants)

   cells  One row for each path and cell, with state_fips, age_start, the `survivors` of a five-year step, and the net
          migrants that past trends would add to them (trend_migrants).

   Returns the same rows and columns, with trend_migrants corrected. Ages are those at the end of the step. A younger
   age group, or one that is empty in the whole state, has no rate and is unchanged. The age of 75 is a judgment. #}
{% macro cancel_oldest_migration(cells) -%}
    {%- set first_age_to_cancel = 75 -%}

    with state_rates as (
        select
            path,
            state_fips,
            age_start,
            sum(trend_migrants) / nullif(sum(survivors + trend_migrants), 0) as migration_rate
        from {{ cells }}
        where age_start >= {{ first_age_to_cancel }}
        group by path, state_fips, age_start
    )

    select
        cells.* replace (
            trend_migrants - coalesce(state_rates.migration_rate, 0) * (survivors + trend_migrants) as trend_migrants
        )
    from {{ cells }} as cells
    left join state_rates using (path, state_fips, age_start)
{%- endmacro %}
