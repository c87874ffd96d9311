{{ average_flows('observed_components', 'level, area') }}
