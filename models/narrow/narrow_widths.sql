-- The main projection's rows of `widths`, copied as they are, from which the large marts work out their 80% bounds.
-- One row for each method, year and thing bounded, which `level` names:
--   - `county`: a county's total, with its widths `below` and `above`.
--   - `county_age`: an age group (`part`) in one size_class of county, with the width `of_share` of its share.
--   - `county_race`: a race (`part`) in one county, with the width `of_share` of its share.
-- `below` and `above` lead to the lower and the upper bound. A size_class is a class of county population, such as
-- "under 5,000", and a county's own row says which class it is in.
-- The widths of households are left out, because narrow_published_totals already has their bounds.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select * from {{ ref('widths') }}
where is_main and level != 'households'
order by level, county_fips, method, part, year
