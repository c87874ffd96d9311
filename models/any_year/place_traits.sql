-- The stored macro marts.place_traits(in_year): signs of a college, a prison or a boom in an observed year.
-- A college shows as a high share aged 20 to 24, a prison as many men for each woman, and a boom as fast growth.
-- One row for each place. `in_group_quarters` is as of the launch year, whatever in_year is.

with county_counts as (
    select
        county_fips,
        sum(case when year = in_year then population end) as all_ages,
        sum(case when year = in_year and age_start = 20 then population end) as aged_20_to_24,
        -- The groups that start at 20 to 50 hold the ages 20 to 54.
        sum(case when year = in_year and age_start between 20 and 50 and sex = 'Male' then population end)
            as men_20_to_54,
        sum(case when year = in_year and age_start between 20 and 50 and sex = 'Female' then population end)
            as women_20_to_54,
        sum(case when year < in_year then population end) as ten_years_before
    from {{ published('population_history') }}
    where year in (in_year - 10, in_year)
    group by county_fips
),

county_group_quarters as (
    select
        county_fips,
        sum(population) as people
    from {{ published('group_quarters') }}
    group by county_fips
)

select
    level,
    area,
    sum(aged_20_to_24) / nullif(sum(all_ages), 0) as share_20_to_24,
    sum(men_20_to_54) / nullif(sum(women_20_to_54), 0) as men_per_woman_20_to_54,
    -- Growth is null unless every county of the place was observed ten years before.
    case
        when count(ten_years_before) = count(*) then 100 * (sum(all_ages) / nullif(sum(ten_years_before), 0) - 1)
    end as growth_in_ten_years_pct,
    coalesce(sum(county_group_quarters.people), 0) as in_group_quarters
from county_counts
inner join {{ published('place_members') }}() using (county_fips)
left join county_group_quarters using (county_fips)
-- Stops the query with a message unless the year is a whole number.
where {{ always_checked(is_whole_number('in_year', 'The year')) }}
group by level, area
