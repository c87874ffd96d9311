-- Warns of counts of households that may be wrong. A county's headship rates are scaled to meet its latest count,
-- so an error in it lasts through every year. There are three kinds of row, and each concerns its counties:
--   - A count gives oddly few or many people for each household. One row for each file and direction.
--     Each concern's value is the household population for each household.
--   - A count is on other borders than the history, and was divided among counties. One row for each file.
--   - Two counts of one county and year are at odds. One row for each pair of files and year.

-- household_sizes marks a count `is_odd` at under 1.7 residents, or over 6 household members, for each household,
-- except in very small counties. This size lies between those limits, and so tells which of them was passed.
{% set ordinary_size = 2 %}
-- A total and a sum over ages agree if they differ by no more than this share. The total is used, with no warning.
{% set agreement_share = 0.005 %}

-- One row for each county and year with a count. `everyone` is the county's population, and `in_households` is its
-- household population. `sets_level` marks the county's latest count up to the launch, which the rates are scaled to.
-- `is_shared_out` marks a count on other borders, which was divided among counties by their adults.
with counts as (
    select
        sizes.*,
        labels.*,
        everyone < {{ ordinary_size }} * households as is_too_small,
        -- The size that household_sizes found odd, if it did.
        if(is_too_small, everyone, in_households) / greatest(households, 1) as people_per_household
    from {{ ref('household_sizes') }} as sizes
    inner join {{ ref('place_labels') }} as labels on sizes.county_fips = labels.area
),

-- Each count as its file gives it, under the file's own county code, summed over any ages of householders.
-- `source` is 'plain', 'census' or 'acs'. `is_by_age` is true for a sum over ages, and false for a given total.
given as (
    select
        file_path,
        year,
        county_fips,
        source,
        is_by_age,
        sum(households) as households
    from {{ ref('household_rows') }}
    group by all
),

-- The given counts that lost to another count. counted_households has the count in use, on its row that `is_total`.
-- There `all_ages` is the number of households, and `source_codes` lists the county codes that it came from.
overruled_counts as (
    select
        given.file_path as overruled_file,
        counted.file_path as used_file,
        given.year,
        counted.county_fips,
        abs(given.households - counted.all_ages) as gap
    from given
    inner join {{ ref('county_successors') }} as successors on given.county_fips = successors.source_fips
    inner join {{ ref('counted_households') }} as counted
        on given.year = counted.year and successors.county_fips = counted.county_fips and counted.is_total
    where
        -- A count on the history's own borders is preferred to a count on other borders.
        not list_contains(counted.source_codes, given.county_fips)
        -- A total that is given as such is preferred to a sum over ages, which matters only if the two disagree.
        -- Merged and divided counts are left out: all_ages is then a sum or a part, and not one given code's count.
        or (
            given.is_by_age != counted.is_by_age and len(counted.source_codes) = 1 and not counted.is_shared_out
            and abs(given.households - counted.all_ages) > {{ agreement_share }} * counted.all_ages
        )
)

-- Counts with too few or too many people for each household.
select
    'households_doubtful' as check_name,
    'warning' as severity,
    arg_min(
        format(
            '{}: The count for {} in {} implies {:.2f} people per household, where 2 to 4 is usual. A wrong count can '
            || 'distort every projected year. Check that the count includes all occupied homes and no vacant homes.',
            parse_filename(file_path), place_name, year, people_per_household
        ),
        (if(is_too_small, people_per_household, -people_per_household), county_fips, year)
    ) || {{ others_too('count(distinct county_fips)', 'county', 'counties') }} as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list(distinct {{ concern(area='county_fips', value='in_households / nullif(households, 0)') }}) as concerns
from counts
where is_odd
group by file_path, is_too_small

union all

-- Counts that were divided among counties.
select
    'households_doubtful' as check_name,
    'warning' as severity,
    format(
        '{}: The counts of households have different county borders from the population history, as happens with '
        || 'Connecticut''s planning regions. The counts were divided among {} in proportion to their adults, which is '
        || 'only an estimate. If you can, give counts on the borders of the population history.',
        parse_filename(file_path), {{ largest_counties('counts') }}
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list({{ concern(area='county_fips') }}) as concerns
from counts
where is_shared_out and sets_level
group by file_path

union all

-- Counts that are at odds.
select
    'households_doubtful' as check_name,
    'warning' as severity,
    format(
        '{0} and {1} have different counts of households for {2} in {3}. The count in {0} is used. Remove one of the '
        || 'counts, or make them agree.',
        parse_filename(used_file), parse_filename(overruled_file),
        {{ first_few('labels.place_name', 'county', 'counties', worst_by='gap') }}, year
    ) as detail,
    {{ is_own_file('used_file') }} or {{ is_own_file('overruled_file') }} as is_in_own_file,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from overruled_counts
inner join {{ ref('place_labels') }} as labels on overruled_counts.county_fips = labels.area
group by used_file, overruled_file, year
