with files as (
    select * from {{ ref('input_files') }}
)

select
    'made_up_data' as check_name,
    'warning' as severity,
    'The inputs are made up. Nothing here describes a real place.' as detail
where
    exists (
        from files
        where files.is_made_up
    )
