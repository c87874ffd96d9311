{{ average_flows('components', 'method, scenario, level, area') }}
