{{ config(post_hook="{{ stop_on_problem() }}") }}

with settings as (
    select * from {{ ref('settings') }}
),

lacking as (
    select * from {{ ref('method_lacks') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

judged as (
    select
        methods.*,
        lacking.lacks,
        list_contains(settings.methods, methods.method) as is_named,
        (is_named or (methods.is_default and len(settings.methods) = 0)) as is_wanted,
        is_wanted and lacking.lacks is null as is_published
    from {{ ref('method_traits') }} as methods
    cross join settings
    left join lacking on methods.method = lacking.method
),

published as (
    select coalesce(list(method), []) as methods from judged
    where is_published
)

select
    judged.* exclude (is_named),
    judged.is_backtested and (
        judged.is_published or (judged.method in ('ccd', 'ccr') and list_contains(published.methods, 'blend'))
    ) as is_scored,
    -- The downscaling methods start from the blend, published or not.
    judged.is_published
    or (judged.method = 'blend' and list_has_any(published.methods, ['growth_share', 'age_trees'])) as is_projected,
    case
        when judged.is_named and judged.lacks is not null
            then format('--methods: {} lacks {}. Add that, or leave the method out.', judged.method, judged.lacks)
    end as problem
from judged
cross join published
