with given as (
    select
        old_fips,
        new_fips,
        kind
    from {{ ref('stg_county_changes') }}
)

select distinct * from given
union all by name
-- What a user says of a code replaces what we know of it.
select * from {{ ref('known_county_changes') }}
where old_fips not in (select given.old_fips from given)
