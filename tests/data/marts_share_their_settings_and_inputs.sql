-- A build of some marts must not leave the others with earlier vars, input files or code, since the marts would then
-- disagree with each other and with marts.build_info. If this fails, build them all.
-- One row for each mart that would be left behind.
-- depends_on: {{ ref('settings') }}, {{ ref('input_files') }}

{% set is_publishing = published_nodes(is_selected=true) | length > 0 %}

with left_out as (
    {{ marts_left_out() }}
)

select mart
from left_out
where
    settings_and_inputs != {{ settings_and_inputs() }}
    -- New code mixes nothing until a mart is built with it, so a contributor may still build and test other models.
    or (
        code != {{ current_code() }}
        and ({{ is_publishing }} or (select count(distinct others.code) > 1 from left_out as others))
    )
