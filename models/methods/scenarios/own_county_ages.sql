{{ sum_county_ages('pooled_ages', ref, is_whole=false) }}
