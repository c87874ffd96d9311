-- Warns that a county control is given on other borders than the history's, so the build has to guess how it divides.
-- It fires when a control's county code has several successors. Each then takes a `share` of the control that is under
-- 1, by its size at the launch.
-- Successors of 30,000 and 10,000 people take 0.75 and 0.25.
-- One row for each file of such controls. It concerns each successor, in the control's scenario.

select
    'control_codes_shared' as check_name,
    'warning' as severity,
    format(
        '{}: The county borders differ from those of the population history for {}. Each such control total was '
        || 'divided among the counties that it covers, in proportion to their launch-year populations. To set each '
        || 'county''s total yourself, use the county codes in marts.counties.',
        files.file_name,
        {{ first_few(
            "coalesce(labels.place_name, 'county ' || given.county_fips)", 'county', 'counties',
            worst_by='given.population'
        ) }}
    ) as detail,
    true as is_in_own_file,
    list(distinct {{ concern(area='successors.county_fips', scenario='given.scenario') }}) as concerns
from {{ ref('stg_control_tables') }} as given
inner join {{ ref('successor_shares') }} as successors
    on given.county_fips = successors.source_fips and successors.share < 1
inner join {{ ref('input_files') }} as files on given.file_id = files.file_id
left join {{ ref('place_labels') }} as labels on given.county_fips = labels.area
group by files.file_name
