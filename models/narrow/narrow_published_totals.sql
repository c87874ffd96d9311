-- The counties' rows of published_totals, copied as they are, for marts.county_projections and for the bounds of
-- ages and measures.
-- One row for each method, scenario, year and county, whose code is in `area`. A row has the population, median_age,
-- aged_under_20, aged_65_plus, households with their bounds, and people_per_household. Its lower_80 and upper_80 are
-- null, unless the method has low and high projections of its own.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select * from {{ ref('published_totals') }}
where level = 'county'
