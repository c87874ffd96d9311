{# Steps the difference that people who come or go make to a base, by single ages, so that any year and band is exact.

   `bases` has path, year, cell_id and population, in each year of a path's steps, which are at most five years long.
   `events` has path, method, source_line, year, row_id, batch_id, is_group_quarters, cell_id, first_age and last_age; and
   either the row's `people`, negative if they leave, or the `total` to which migration is to bring its cells.
   A batch's rows are stepped as one. `moves` says where a batch's people went: see `with_movers`.
   `fertility` may give a path's children_per_woman by year and county_id, in place of the state's at the launch.

   Returns path, year, batch_id, is_group_quarters, cell_id, age, people, and is_new: they came or went that year. #}
{% macro step_differences(bases, events, moves=none, fertility=none) -%}
    with recursive years as (
        select distinct path, year from {{ bases }}
    ),

    steps as materialized (
        select
            path,
            later.year,
            max(earlier.year) as earlier_year,
            -- The year nearest to five before. The 0.1 gives a tie to the earlier, and so not to the order of the rows.
            arg_min(earlier.year, abs(later.year - earlier.year - 5.1)) as cohort_year
        from years as later
        inner join years as earlier using (path)
        where earlier.year < later.year
        group by all
    ),

    event_counties as (
        select distinct path, county_id from {{ events }} inner join {{ ref('mover_cells') }} using (cell_id)
    ),

    base_cells as materialized (
        select
            path, year, cell_id, population, next_cell_id, age_start, movers.in_group_quarters,
            movers.death_multiple ** hazards.local_weight as multiple,
            exp(-multiple * hazards.hazard) as survival,
            exp(-multiple * hazards.hazard_of_oldest) as survival_of_oldest
        from (select path, year, cell_id, population from {{ bases }})
        inner join {{ ref('mover_cells') }} as movers using (cell_id)
        semi join event_counties using (path, county_id)
        inner join {{ ref('cohort_hazards') }} as hazards using (launch_year, year, sex, age_start)
    ),

    base_cohorts as (
        select
            steps.path, steps.year, base_cells.next_cell_id as cell_id,
            sum(base_cells.population * (age_start < 85)::int) as entering,
            sum(base_cells.population * (age_start = 85)::int) as oldest
        from base_cells
        inner join steps on base_cells.path = steps.path and base_cells.year = steps.cohort_year
        group by all
    ),

    base_steps as materialized (
        select
            base_cells.*,
            least(coalesce(population / nullif(entering * survival + oldest * survival_of_oldest, 0), 1), 1)
                as share_staying
        from base_cells
        left join base_cohorts using (path, year, cell_id)
        order by year
    ),

    differences (path, year, batch_id, is_group_quarters, cell_id, age, people, is_new) as (
        -- A row with no cell keeps each path going until someone comes or goes.
        select path, min(year), null::int, null::boolean, null::int, null::int, null::double, null::boolean
        from years
        group by path

        union all

        (
            with step as materialized (
                select steps.path, steps.year, steps.year - steps.earlier_year as span
                from steps
                semi join differences on steps.path = differences.path and steps.earlier_year = differences.year
            ),

            base as materialized (
                select * from base_steps semi join step using (path, year)
            ),

            {{ age_differences(fertility) }},

            {{ bring_events(events, moves) }}

            select path, year, batch_id, is_group_quarters, cell_id, age, people, is_new
            from (
                select *, false as is_new from floored
                union all by name
                select *, true as is_new from newcomers
                union all by name
                select path from step
            )
            inner join step using (path)
            -- Nothing is ever refused here, but asking raises the error.
            anti join (select * from overdrawn where is_refused) using (path)
        )
    )

    select * from differences
    where people != 0
{%- endmacro %}


{# CTEs that end in `grown`: the difference, a step older, with its deaths and births. #}
{% macro age_differences(fertility) -%}
    -- Group quarters keep their ages. Others meet the next five years' risks as they enter an age group.
    older as (
        select
            path,
            batch_id,
            is_group_quarters,
            if(is_group_quarters, age, least(age + step.span, 85)) as new_age,
            cell_id + new_age // 5 - age // 5 as new_cell_id,
            case when is_group_quarters then 0 when age = 85 then step.span / 5 else new_age // 5 - age // 5 end
                as exposure,
            age = 85 as is_oldest,
            people
        from differences
        inner join step using (path)
        where people != 0
    ),

    survivors as (
        select
            older.* exclude (new_age, new_cell_id, is_oldest, people),
            base.cell_id,
            base.share_staying,
            older.new_age as age,
            sum(older.people * if(older.is_oldest, base.survival_of_oldest, base.survival) ** older.exposure) as people
        from older
        inner join base on older.path = base.path and older.new_cell_id = base.cell_id
        group by all
    ),

    -- Where the base loses a cohort faster than death does, those who left would have gone too, and the gap closes.
    aged as materialized (
        select
            * exclude (exposure, share_staying, people),
            people - least(people, 0) * (1 - share_staying ** exposure) * coalesce(
                least(sum(people * (not is_group_quarters)::int) over one_cell, 0)
                / nullif(sum(least(people, 0) * (not is_group_quarters)::int) over one_cell, 0),
                0
            ) as people
        from survivors
        window one_cell as (partition by path, cell_id)
    ),

    mothers as (
        select path, batch_id, county_race_id, sum(people) as women
        from aged
        inner join {{ ref('mover_cells') }} using (cell_id)
        where is_mother and not is_group_quarters
        group by all
    ),

    grown as materialized (
        select * from aged
        union all by name
        select
            path,
            batch_id,
            false as is_group_quarters,
            cell_id,
            unnest(range(step.span))::int as age,
            mothers.women * share_of_births / 5
            * {{ 'coalesce(own.children_per_woman, movers.children_per_woman)' if fertility else 'children_per_woman' }}
                as people
        from mothers
        inner join (select * from {{ ref('mover_cells') }} where age_start = 0) as movers using (county_race_id)
        inner join step using (path)
        {% if fertility %}left join {{ fertility }} as own using (path, year, county_id){% endif %}
    )
{%- endmacro %}


{# The rows of `batches` (path, batch_id, cell_id, people), and their opposite in the counties that they moved to.
   Movers are stepped once, as a gap at home, so the same people live, have children and die wherever they are.
   `moves` has batch_id, share, and the cell_offset from a cell at home to the same cell there. #}
{% macro with_movers(batches, moves) -%}
    select * from {{ batches }}
    {% if moves %}
        union all
        select batches.* replace (batches.cell_id + moves.cell_offset as cell_id, -batches.people * moves.share as people)
        from {{ batches }} as batches
        inner join {{ moves }} as moves on batches.batch_id = moves.batch_id
    {% endif %}
{%- endmacro %}
