select * exclude (method, scenario) from {{ ref('scenario_cells') }}
where method = 'local_level'
