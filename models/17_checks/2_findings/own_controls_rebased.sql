with totals as (
    select
        notes.file_name,
        notes.label,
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
    having sum(abs(controls.population - given.population)) >= 0.5
)

select
    'own_controls_rebased' as check_name,
    'warning' as severity,
    format(
        '{0}: --rebase-controls changes its figures, such as {1}. To keep them, write `rebase: no` in {0}.yml.',
        file_name,
        arg_max(
            format('{} in {} from {:,} to {:,}', label, year, as_given::bigint, rebased::bigint),
            abs(rebased - as_given)
        )
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern('area', scenario='scenario') }}) as concerns
from totals
group by file_name
