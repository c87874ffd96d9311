-- Rows of assumptions that are not applied, with the remedy for each reason that assumption_rows gives.

with skipped as (
    select
        *,
        reason_skipped = 'they need the ensemble' as lacks_ensemble
    from {{ ref('assumption_rows') }}
    where reason_skipped is not null
)

select
    'assumption_skipped' as check_name,
    if(lacks_ensemble, 'info', 'warning') as severity,
    format(
        '{}: {} row(s) of "{}" are not applied, because {}. {}',
        parse_filename(min(source_line)), count(distinct source_line), scenario, reason_skipped,
        case
            when lacks_ensemble then 'Add it to --methods.'
            when bool_and(is_for_nation)
                then 'Give your own states'' figures instead, in rows that name those states; or build all 50 and DC.'
            else 'To use them, add that state to the history and to --states.'
        end
    ) as detail,
    bool_or(file_id is not null) as is_in_own_file,
    list(distinct {{ concern('area_as_given', scenario='scenario') }}) as concerns
from skipped
group by scenario, reason_skipped, lacks_ensemble
