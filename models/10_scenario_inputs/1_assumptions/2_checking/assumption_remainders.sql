-- What narrower rows leave of a state's or the whole build's figure.
-- If they set all of its counties, `narrower_figure` must agree with `figure`. If not, the other counties must have
-- `rest_figure` between them. Rates are combined with the launch's people as weights.
-- They are compared in each year of the wider place's targets, from the first year in which all have reached one.
-- One row for each scenario, assumption, wider area and such year.

with figures as (
    select * from {{ ref('assumption_figures') }}
),

-- Each narrower place is a part, and the other counties together are one more.
parts as (
    select
        scenario,
        assumption,
        area,
        narrower_area,
        sum(levels.population) as population,
        sum(levels.exposure) as exposure,
        list(county_fips order by county_fips) as counties
    from {{ ref('assumption_counties') }}
    inner join {{ ref('launch_levels') }} as levels using (county_fips, assumption)
    group by scenario, assumption, area, narrower_area
),

compared as (
    select
        wider.*,
        sum(parts.population) as population,
        sum(parts.exposure) as exposure,
        sum({{ figure_as_amount('wider.assumption', 'narrower.figure', 'parts.exposure') }}) as narrower_amount,
        max(narrower.figure) - min(narrower.figure) as narrower_spread,
        list(narrower.source_line order by length(narrower.source_line), narrower.source_line)
        filter (where narrower.source_line is not null) as narrower_lines,
        sum(parts.exposure) filter (where parts.narrower_area is null) as rest_exposure,
        any_value(parts.counties) filter (where parts.narrower_area is null) as rest_counties
    from figures as wider
    inner join parts using (scenario, assumption, area)
    left join figures as narrower
        on
            wider.scenario = narrower.scenario
            and wider.assumption = narrower.assumption
            and parts.narrower_area = narrower.area
            and wider.year = narrower.year
    -- An average is each county's own, and asks nothing of the place's total.
    where wider.figure is not null and wider.basis != 'one part' and not wider.is_average
    group by all
    having count(parts.narrower_area) > 0 and count(narrower.figure) = count(parts.narrower_area)
),

in_target_years as (
    select
        *,
        {{ figure_as_amount('assumption', 'figure', 'exposure') }} - narrower_amount as rest_amount
    from compared
    qualify is_target_year or year = min(year) over (partition by scenario, assumption, area)
)

select
    scenario,
    assumption,
    area,
    year,
    source_line,
    basis,
    population,
    figure,
    format(
        '{}{}', parse_filename(narrower_lines[1]),
        if(len(narrower_lines) > 1, format(' and {} more', len(narrower_lines) - 1), '')
    ) as narrower_rows,
    narrower_spread,
    {{ amount_as_figure('assumption', 'narrower_amount', 'exposure - coalesce(rest_exposure, 0)') }} as narrower_figure,
    rest_counties,
    case
        when rest_counties is not null then {{ amount_as_figure('assumption', 'rest_amount', 'rest_exposure') }}
    end as rest_figure
from in_target_years
