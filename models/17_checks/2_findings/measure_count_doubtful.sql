-- Counts that exceed the people whom their rates cover, or lie far from what the rates predict.
-- One finding for each measure and kind of doubt, which quotes the worst count.
-- They keep the check_name of the note on counts, under which they were released.

{% set far_factor = 2 %}
-- A count this far off is nearer a thousandfold than to being right.
{% set wrong_unit_factor = 100 %}

with judged as (
    select
        *,
        counted / nullif(predicted, 0) as scale,
        case
            when is_share and counted > ceil(covered) and predicted > 0 then 'exceeds'
            when counted > 0 and scale not between 1 / {{ wrong_unit_factor }} and {{ wrong_unit_factor }} then 'unit'
            when scale not between 1 / {{ far_factor }} and {{ far_factor }} then 'far'
        end as doubt
    from {{ ref('measure_count_checks') }}
),

described as (
    select
        *,
        format(
            'The {} count for {} in {} ({}) is {}. Check {}, and the rates.{}',
            measure, place_name, year, if(counted < 10, format('{:g}', counted), format('{:,.0f}', counted)),
            case
                when doubt = 'exceeds' and rate_of != 'households' and counted > population
                    then format('larger than its population ({:,.0f})', population)
                when doubt = 'exceeds'
                    then format('larger than the {:,.0f} {} that the rates cover', covered, replace(rate_of, '_', ' '))
                else format('far from the {:,.0f} that the rates predict', predicted)
            end,
            parse_filename(source_line),
            if(doubt = 'unit', ' One of them may be in thousands, or per 1,000.', '')
        ) as example,
        abs(ln((counted + 1) / (predicted + 1))) as distance
    from judged
    where doubt is not null
)

select
    'measure_counted' as check_name,
    'warning' as severity,
    arg_max(example, (distance, area, year)) || case count(*)
        when 1 then ''
        when 2 then ' 1 other count has the same problem.'
        else format(' {:,} other counts have the same problem.', count(*) - 1)
    end as detail,
    true as is_in_own_file,
    list({{ concern('area', value='scale') }} order by area, year) as concerns
from described
group by measure, doubt
