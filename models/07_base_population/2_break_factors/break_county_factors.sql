-- The factors that restate four sums of the household population, as the launch's source would have counted them.
-- Each sum is corrected by its own jump at every later break in series. Apply a factor with the macro restated.
-- One row for each basis_id, observed year, county and race. A year that has no break after it has no row.
--
--   county_factor    For the county's total, of all races.
--   race_factor      For the race's total in the county.
--   children_factor  For the race's children under five.
--   women_factor     For the race's women aged 15 to 49, who are the base of the child-woman ratio.

with years as (
    select distinct year from {{ ref('history_years') }}
),

-- Each cell's household population in the year of a break, as the old and the new source count it.
break_counts as (
    select
        breaks.basis_id,
        breaks.break_year,
        cells.county_id,
        cells.county_race_id,
        cells.age_start = 0 as is_child,
        cells.sex = 'Female' and cells.age_start between 15 and 49 as is_woman,
        breaks.by_old_source,
        breaks.by_new_source
    from {{ ref('break_household_cells') }} as breaks
    inner join {{ ref('cells') }} as cells on breaks.cell_id = cells.cell_id
),

race_sums as (
    select
        basis_id,
        break_year,
        county_id,
        county_race_id,
        sum(by_old_source) as old_total,
        sum(by_new_source) as new_total,
        sum(if(is_child, by_old_source, 0)) as old_children,
        sum(if(is_child, by_new_source, 0)) as new_children,
        sum(if(is_woman, by_old_source, 0)) as old_women,
        sum(if(is_woman, by_new_source, 0)) as new_women
    from break_counts
    group by all
),

-- The macro break_factor is (new + 5) / (old + 5). The added people steady the factors of small counts.
factors_of_each_break as (
    select
        basis_id,
        break_year,
        county_id,
        county_race_id,
        {{ break_factor('sum(old_total) over one_county', 'sum(new_total) over one_county') }} as county_factor,
        {{ break_factor('old_total', 'new_total') }} as race_factor,
        {{ break_factor('old_children', 'new_children') }} as children_factor,
        {{ break_factor('old_women', 'new_women') }} as women_factor
    from race_sums
    window one_county as (partition by basis_id, break_year, county_id)
)

-- A year's factor is the product over all the breaks after it.
select
    factors.basis_id,
    years.year,
    factors.county_id,
    factors.county_race_id,
    product(factors.county_factor) as county_factor,
    product(factors.race_factor) as race_factor,
    product(factors.children_factor) as children_factor,
    product(factors.women_factor) as women_factor
from factors_of_each_break as factors
inner join years on factors.break_year > years.year
group by all
