-- Warns that --rebase-controls changed the user's own controls, so that the results no longer match the figures in the
-- file. That matters if the figures are an adopted forecast. Publishers' projections of the nation give no warning.
-- One row for each such file. Its sentence quotes the largest change. It concerns each changed scenario and place.

-- A smaller change than this, summed over a place's ages, sexes and races, rounds to nobody.
{% set least_people_changed = 0.5 %}

-- Each scenario, place and year that rebasing changed. A control_id is a group of people that is held to one total.
-- control_values has that total as the file gives it, and controls has the total that the projection meets.
-- Only years that both have are compared.
-- `is_national` marks a publisher's projection of the nation.
with changed_totals as (
    select
        notes.file_name,
        scenario,
        area,
        year,
        sum(given.population) as as_given,
        sum(controls.population) as rebased
    from {{ ref('control_values') }} as given
    inner join {{ ref('controls') }} as controls using (control_id, year)
    inner join {{ ref('control_groups') }} using (scenario, control_id)
    inner join {{ ref('control_notes') }} as notes using (scenario, area)
    where notes.is_rebased and not notes.is_national
    group by all
    having sum(abs(controls.population - given.population)) >= {{ least_people_changed }}
)

select
    'own_controls_rebased' as check_name,
    'warning' as severity,
    format(
        '{0}: --rebase-controls changed your control totals, so the results do not match the file. The largest change '
        || 'is to {1}. To keep your figures, write `rebase: no` in the description file {0}.yml.',
        file_name,
        arg_min(
            format(
                '"{}"{} in {}, from {:,} to {:,}',
                scenario, coalesce(' for ' || labels.place_name, ''), year, as_given::bigint, rebased::bigint
            ),
            (-abs(rebased - as_given), scenario, area, year)
        )
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern(area='area', scenario='scenario') }}) as concerns
from changed_totals
left join {{ ref('place_labels') }} as labels using (area)
group by file_name
