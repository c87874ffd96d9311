-- Decides what this build does with each method. It stops the build if --methods names a method that lacks an input.
-- One row for each method, with its traits from seeds/method_traits.csv and the columns below.
-- seeds/_seeds.yml describes each trait. Two are used here: `is_default` (the method is built when --methods names
-- none) and `is_backtested` (it can be run from earlier years and scored).
--
--   lacks         The inputs that the method lacks at the main launch, in words. Null if it lacks none.
--   is_wanted     --methods names the method, or names none and the method is a default one.
--   is_published  The method is wanted and lacks nothing, so its results go to the warehouse.
--   is_scored     The method is run in the backtests.
--   is_projected  The method is run from the main launch, either to be published or because another method needs it.

{{ config(post_hook="{{ stop_on_problem() }}") }}

with main_launch_lacks as (
    select * from {{ ref('method_lacks') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

methods as (
    select
        traits.*,
        main_launch_lacks.lacks,
        list_contains(settings.methods, traits.method) as is_named,
        (is_named or (traits.is_default and len(settings.methods) = 0)) as is_wanted,
        is_wanted and main_launch_lacks.lacks is null as is_published
    from {{ ref('method_traits') }} as traits
    cross join {{ ref('settings') }} as settings
    left join main_launch_lacks on traits.method = main_launch_lacks.method
),

published_list as (
    select coalesce(list(method), []) as published_methods from methods
    where is_published
)

select
    method,
    is_default,
    detail,
    is_controlled,
    is_backtested,
    learns_intervals,
    takes_assumptions,
    meets_totals_by_migration,
    separates_deaths_from_migration,
    runs_low_in_booms,
    most_years,
    preference,
    label,
    description,
    lacks,
    is_wanted,
    is_published,
    -- The blend is made of ccd and ccr, so those two are scored whenever the blend is published.
    is_backtested
    and (is_published or (method in ('ccd', 'ccr') and list_contains(published_methods, 'blend'))) as is_scored,
    -- growth_share and age_trees start from the blend, whether or not the blend is published.
    is_published
    or (method = 'blend' and list_has_any(published_methods, ['growth_share', 'age_trees'])) as is_projected,
    case
        when is_named and lacks is not null
            then format(
                '--methods: the method {0} cannot run without {1}. Add what is missing, or remove {0} from --methods.',
                method, lacks
            )
    end as problem
from methods
cross join published_list
