-- The factors that restate a cohort for the part of each break in series that comes from classifying races differently.
-- People who are moved to another race stay in it as they age, so this part follows the cohort.
-- One row for each basis_id, span of years that has a break in it, and cell.
--
-- `factor` restates the people of `cell_id` in `year` as the source of `to_year` would have counted them. Apply it with
-- the macro restated, after the part of the break that belongs to an age (break_age_factors).

-- The cohort-component method learns from the ten years before its launch.
{% set cohort_component_base_years = 10 %}

-- The spans over which the methods compare a cohort with itself: the five years up to each observed year, and the
-- cohort-component method's ten. `last_launch_year` is the latest launch that uses a basis.
with spans as (
    select distinct
        bases.basis_id,
        years.year - 5 as year,
        years.year as to_year
    from {{ ref('basis_years') }} as bases
    inner join {{ ref('history_years') }} as years on bases.last_launch_year >= years.year

    union

    select
        basis_id,
        launch_year - {{ cohort_component_base_years }} as year,
        launch_year as to_year
    from {{ ref('method_launches') }}
    where method = 'cohort_component'
),

-- Each cohort's household population at each break in the span, by both sources. By then the cohort may lie across two
-- age groups, and cohort_ages gives the part (`weight`) of each group that it fills.
-- A break counts if it comes after the span's first year, and no later than its last.
cohorts_at_breaks as (
    select
        spans.basis_id,
        spans.year,
        spans.to_year,
        breaks.break_year,
        -- The cell that the cohort was in at the start of the span. Consecutive age groups have consecutive ids.
        breaks.cell_id + (ages.age_start - cells.age_start) // 5 as starting_cell_id,
        -- `age_factor` removes the jump of all races together, so the gap that remains is a change of race.
        sum(ages.weight * breaks.by_old_source * breaks.age_factor) as by_old_source,
        sum(ages.weight * breaks.by_new_source) as by_new_source
    from {{ ref('break_household_cells') }} as breaks
    inner join {{ ref('cells') }} as cells on breaks.cell_id = cells.cell_id
    inner join spans
        on breaks.basis_id = spans.basis_id and breaks.break_year between spans.year + 1 and spans.to_year
    inner join {{ ref('cohort_ages') }} as ages
        on breaks.break_year - spans.year = ages.years_later and cells.age_start = ages.other_age_start
    group by all
)

-- The macro break_factor is (new + 5) / (old + 5). The added people steady the factor of a small cohort. The factors of
-- several breaks in one span are multiplied.
select
    basis_id,
    year,
    to_year,
    starting_cell_id as cell_id,
    product({{ break_factor('by_old_source', 'by_new_source') }}) as factor
from cohorts_at_breaks
group by all
