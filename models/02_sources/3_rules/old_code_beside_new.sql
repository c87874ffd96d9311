-- Rule: a file must not give the same people under both a county's old code and its new code in one year.
-- The Python readers refuse such tables too, but they see neither SEER's lines nor the user's own county changes.
-- One row for each file, year and pair of codes.

select
    format(
        '{}: has both {} and its successor {} in {}, which would count people twice. Keep one.',
        files.file_path, old_codes.source_fips, new_codes.source_fips, old_codes.year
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
    -- Two codes cannot both be in use after a recode, after a split that ended the parent, or from the year by which
    -- every source has made a merger (`one_place_from`). In any other case they are two real counties.
    -- The user's own changes have no `parent_ends` or `one_place_from`, so only their recodes are checked.
    (changes.kind = 'recode' or changes.parent_ends or old_codes.year >= changes.one_place_from)
    and old_codes.source_fips != new_codes.source_fips
    -- A code that is listed with no people counts nobody twice.
    and least(old_codes.population, new_codes.population) > 0
