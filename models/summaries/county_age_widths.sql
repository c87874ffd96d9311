with timeline as (
    select * from {{ ref('timeline') }}
),

estimates as (
    select * rename (error_after_ten_years as width) from {{ ref('age_estimate_errors') }}
)

-- An age that the estimates have wrong errs twice: the rates learned from it keep the error at that age, and its
-- people carry it up the ages.
select
    widths.method,
    widths.year,
    widths.size_class,
    own.age_start,
    sqrt(
        widths.width ** 2 + own.width ** 2
        + (coalesce(cohort.width, 0) * least((widths.year - widths.launch_year) / 5, 1)) ** 2
    ) as width
from {{ ref('share_widths') }} as widths
semi join timeline on widths.launch_year = timeline.launch_year
inner join estimates as own on widths.size_class = own.size_class and widths.part = own.age_start::text
left join estimates as cohort
    on
        own.size_class = cohort.size_class
        and cohort.age_start = own.age_start - 5 * greatest(round((widths.year - widths.launch_year) / 5), 1)
