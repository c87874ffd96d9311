-- Warns that the inputs are made up, as the demo's are, so that nobody quotes the results for a real place.
-- It fires when any input file lies in a directory that has a MADE_UP.txt.
-- One row, or none. It concerns the whole build.

select
    'made_up_data' as check_name,
    'warning' as severity,
    'The input data are made up. Do not quote these results for any real place.' as detail
where
    exists (
        from {{ ref('input_files') }} as files
        where files.is_made_up
    )
