with components as (
    select * from {{ ref('stg_national_projections') }}
    union all
    select people.* from {{ ref('stg_national_people') }} as people
    semi join {{ ref('input_files') }} as files on people.file_id = files.file_id and files.folder = 'components'
),

given as (
    select national.*
    from components as national
    -- Of a release's variants, the middle one.
    qualify dense_rank() over (
        partition by national.published_year, national.quantity
        order by national.series ilike '%mid%' desc, national.file_id
    ) = 1
)

select * exclude (file_id, findings, problem) from given
