with given as (
    select national.*
    from {{ ref('stg_national_projections') }} as national
    -- Of a release's variants, the middle one.
    qualify dense_rank() over (
        partition by national.published_year, national.measure
        order by national.series ilike '%mid%' desc, national.file_id
    ) = 1
)

select * exclude (file_id, findings, problem) from given
