-- Rule: a file must not give the same people under both a county's old code and its new code in one year.
-- The Python readers refuse such tables too, but they see neither SEER's lines nor the user's own county changes.
-- At most one row, for the pair of codes and the year in which the most people would be counted twice.

with problems as (
    select
        old_codes.source_fips,
        least(old_codes.population, new_codes.population) as people_counted_twice,
        format(
            '{}: the rows for {} include both the old county code {} and its successor, {}. The same people would be '
            || 'counted twice. Remove the rows of one of the two codes.',
            files.file_path, old_codes.year, old_codes.source_fips, {{ place_in_words('new_codes.source_fips') }}
        ) as problem
    from {{ ref('source_counties') }} as old_codes
    inner join {{ ref('county_changes') }} as changes on old_codes.source_fips = changes.old_fips
    inner join {{ ref('source_counties') }} as new_codes
        on
            old_codes.file_id = new_codes.file_id
            and old_codes.year = new_codes.year
            and new_codes.source_fips like changes.new_fips  -- An underscore in new_fips matches any digit.
    inner join {{ ref('input_files') }} as files on old_codes.file_id = files.file_id
    where
        -- Two codes cannot both be in use after a recode, after a split that ended the parent, or from the year by
        -- which every source has made a merger (`one_place_from`). In any other case they are two real counties.
        -- The user's own changes have no `parent_ends` or `one_place_from`, so only their recodes are checked.
        (changes.kind = 'recode' or changes.parent_ends or old_codes.year >= changes.one_place_from)
        and old_codes.source_fips != new_codes.source_fips
        -- A code that is listed with no people counts nobody twice.
        and least(old_codes.population, new_codes.population) > 0
)

{{ worst_problem(
    problems='problems',
    worst_first='people_counted_twice desc',
    counted='source_fips',
    noun='old code'
) }}
