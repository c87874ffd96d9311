{{ config(post_hook="{{ stop_on_problem() }}") }}

-- The first row is the one reported, so causes come before their consequences.
{{ in_order_of_precedence([
    'reserved_scenario_name', 'scenario_spelt_twice', 'scenario_given_twice', 'state_beside_nation',
    'unknown_control_county', 'incomplete_control', 'control_for_other_borders'
]) }}
