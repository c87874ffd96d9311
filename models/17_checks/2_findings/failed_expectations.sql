-- Reports the expectations that the input data fail. An expectation is a plausible range for a figure, such as a
-- county's sex ratio. quality_findings has a row for each figure out of range, with its finding already worded, and its
-- `excess`, which is how far out of range it lies. This model gathers those rows into the shape of the other findings.
-- One row for each failed expectation, under its own check_name, with the user's own files apart from publishers'.

-- A place that fails in many years is one concern, from the first of those years and with the worst figure.
-- All rows of one finding repeat its sentence (`detail`), so grouping by the sentence gathers them.
with places as (
    select
        check_name,
        severity,
        detail,
        is_in_own_file,
        {{ concern(
            area='area', scenario='scenario', from_year='min(year)', value='arg_max(value, excess)'
        ) }} as concern
    from {{ ref('quality_findings') }}
    group by check_name, severity, detail, is_in_own_file, area, scenario
)

select
    check_name,
    severity,
    detail,
    is_in_own_file,
    list(concern) as concerns
from places
group by all
