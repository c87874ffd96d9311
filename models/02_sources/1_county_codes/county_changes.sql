-- Every change of county codes: those that countycast knows of, and those that the user lists in geography/.
-- One row for each old code and new code.
--
-- `kind` is recode (the same county under a new code), merge (the county joined another) or split.
-- In `new_fips`, an underscore matches any digit, so 091__ stands for all of Connecticut's planning regions.
-- The last three columns are null in the user's rows, and wherever they do not apply:
--   people_moved    The people that this parent gave to a new county that has several parents.
--   parent_ends     Whether a split left no county under the old code.
--   one_place_from  The census year after a merger, by which every source counts the two counties as one.

with users_changes as (
    select distinct
        old_fips,
        new_fips,
        kind
    from {{ ref('stg_county_changes') }}
)

select
    old_fips,
    new_fips,
    kind
from users_changes

union all by name

-- The user's rows for an old code replace all the known rows for that code.
select
    old_fips,
    new_fips,
    kind,
    people_moved,
    parent_ends,
    one_place_from
from {{ ref('known_county_changes') }}
where old_fips not in (select users_changes.old_fips from users_changes)
