with ratios as (
    select
        launches.launch_year,
        families.year,
        families.county_race_id,
        {{ ratio_to('families.children', 'families.women') }} as cwr
    from {{ ref('children_and_women') }} as families
    inner join {{ ref('local_level_launches') }} as launches
        on families.basis_id = launches.basis_id and families.year <= launches.launch_year
),

-- The draft's bounds are 0.14 and the series' maximum. A logit is infinite on a bound, so each keeps a margin.
bounded as (
    select
        *,
        0.05 * (max(cwr) over series - least(min(cwr) over series, 0.14)) + 1e-6 as margin,
        least(min(cwr) over series - margin, 0.14) as lowest,
        max(cwr) over series + margin as highest
    from ratios
    window series as (partition by launch_year, county_race_id)
)

select
    * exclude (margin),
    ln((cwr - lowest) / (highest - cwr)) as logit
from bounded
