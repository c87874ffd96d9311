select
    format(
        '{} has scenario "{}", and {} has "{}". Spell them one way, or give them names of their own.',
        arg_min(path, scenario), min(scenario), arg_max(path, scenario), max(scenario)
    ) as problem
from {{ ref('control_rows') }}
group by trim(lower(scenario), '.,;: ')
having min(scenario) != max(scenario) and bool_or(county_fips is not null)
