-- Signs of a college, a prison or a boom in every place, in the observed year `in_year`.

with counties as (
    select
        county_fips,
        {% for name, condition in [
            ('everyone', 'true'), ('young', 'age_start = 20'),
            ('men', "age_start between 20 and 50 and sex = 'Male'"),
            ('women', "age_start between 20 and 50 and sex = 'Female'")
        ] %}
            sum(case when year = in_year and {{ condition }} then population end) as {{ name }},
        {% endfor %}
        sum(case when year < in_year then population end) as earlier
    from {{ published('population_history') }}
    where year in (in_year - 10, in_year)
    group by county_fips
),

quartered as (
    select
        county_fips,
        sum(population) as people
    from {{ published('group_quarters') }}
    group by county_fips
)

select
    level,
    area,
    sum(young) / nullif(sum(everyone), 0) as share_20_to_24,
    sum(men) / nullif(sum(women), 0) as men_per_woman_20_to_54,
    case when count(earlier) = count(*) then 100 * (sum(everyone) / nullif(sum(earlier), 0) - 1) end
        as growth_in_ten_years_pct,
    coalesce(sum(quartered.people), 0) as in_group_quarters
from counties
inner join {{ published('place_members') }}() using (county_fips)
left join quartered using (county_fips)
where {{ always_checked(is_whole_number('in_year', 'The year')) }}
group by level, area
