with given as (
    select national.*
    from {{ ref('stg_national_projections') }} as national
    inner join {{ ref('input_files') }} as files on national.file_id = files.file_id
    where files.folder = 'components'
    -- Of a release's variants, the middle one.
    qualify dense_rank() over (
        partition by national.published_year, national.measure
        order by national.series ilike '%mid%' desc, national.file_id
    ) = 1
)

select * exclude (file_id, findings, problem) from given
