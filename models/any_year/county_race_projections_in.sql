with races as (
    {{ people_in('county_race_projections', 'county_fips, race', bounds='') }}
),

with_shares as (
    select
        * exclude (lower_80, upper_80, is_extrapolated),
        {{ share_of_county('population', 'method, scenario') }} as share,
        lower_80,
        upper_80,
        is_extrapolated
    from races
)

{{ within_county('with_shares') }}
