{{ people_in('projections', 'county_fips, race, sex, age_start', labels=['age_group']) }}
