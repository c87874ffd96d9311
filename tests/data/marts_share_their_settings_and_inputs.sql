-- A build of some marts must not leave the others with earlier vars or input files, since the marts would then
-- disagree with each other. If this fails, build them all.

-- depends_on: {{ ref('settings') }}, {{ ref('input_files') }}
select mart from {{ marts_made() }}
where
    made_from != {{ settings_and_inputs() }}
    and not list_contains({{ sql_list(selected_resources) }}, mart)
