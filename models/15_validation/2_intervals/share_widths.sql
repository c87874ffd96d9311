-- The width of an age group's or a race's share of its county. Such a group errs more than its county, since people can
-- be put at the wrong age, or in the wrong race, even where the total is right.
-- One row for each method, launch year, year, level (county_age or county_race), part (an age_start or a race) and
-- size class. A race has the size class 'All', and its width is for an error scale of 1.
-- A size class is a range of county populations at the launch, such as "5,000-24,999".

-- The squared width of the median county's total in each size class, from the build's own errors.
-- An age group has one width for both sides, so the total's two widths are multiplied to give one square.
with median_totals as (
    select
        widths.method,
        widths.launch_year,
        widths.year,
        traits.size_class,
        median(widths.own_below * widths.own_above) as squared_width
    from {{ ref('county_widths') }} as widths
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where traits.is_used_for_intervals
    group by all
),

-- An age group's past errors include its county's, so that part is taken out:
--     share's width = √(age group's width² - median county's width²)
-- So 0.13 and 0.05 leave 0.12. If the median county's width is the larger, nothing is left.
-- A race's errors are already those of its share. Its size class matches no total, so nothing is taken out.
own_shares as (
    select
        method,
        launch_year,
        year,
        widths.level,
        widths.part,
        size_class,
        year - launch_year as horizon,
        sqrt(greatest(widths.width ** 2 - coalesce(median_totals.squared_width, 0), 0)) as own_width
    from {{ ref('interval_widths') }} as widths
    left join median_totals using (method, launch_year, year, size_class)
    where widths.level != 'county'
),

-- The seed has the nation's widths of age groups after 5 and 15 years. Straight lines lead from zero through those two,
-- and from there a width grows as the horizon to the power 0.75.
with_national as (
    select
        shares.*,
        case
            when horizon <= 5 then national.after_5_years * horizon / 5
            when horizon <= 15
                then national.after_5_years + (national.after_15_years - national.after_5_years) * (horizon - 5) / 10
            else national.after_15_years * (horizon / 15) ** {{ widening_power() }}
        end as national_width
    from own_shares as shares
    left join {{ ref('national_age_widths') }} as national
        on
            shares.method = national.method
            and shares.size_class = national.size_class
            and shares.part = national.age_start::text
),

-- One row: the nation's weight. It is 3 / (3 + k) in a build of k states, so 3/4 for one, and 0 in a build of all.
nation as (
    {{ national_weight(ref('state_cells')) }}
)

select
    method,
    launch_year,
    year,
    level,
    part,
    size_class,
    -- averaged_with_nation is √((1 - weight) × own width² + weight × national width²).
    -- Races have no national widths, and keep their own.
    coalesce({{ averaged_with_nation('own_width', 'national_width', 'nation.weight') }}, own_width) as width
from with_national
cross join nation
