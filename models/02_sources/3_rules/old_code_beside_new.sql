with files as (
    select * from {{ ref('input_files') }}
)

-- The readers of tables refuse these too, but know neither SEER's lines nor the user's own changes.
select
    format(
        '{}: has both {} and its successor {} in {}, which would count people twice. Keep one.',
        files.file_path, olds.source_fips, news.source_fips, olds.year
    ) as problem
from {{ ref('source_counties') }} as olds
inner join {{ ref('county_changes') }} as changes on olds.source_fips = changes.old_fips
inner join {{ ref('source_counties') }} as news
    on olds.file_id = news.file_id and olds.year = news.year and news.source_fips like changes.new_fips
inner join files on olds.file_id = files.file_id
where
    (changes.kind = 'recode' or changes.parent_ends or olds.year >= changes.one_place_from)
    and olds.source_fips != news.source_fips
    and least(olds.population, news.population) > 0
