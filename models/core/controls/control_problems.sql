{{ config(post_hook="{{ stop_on_problem() }}") }}

-- The first row is the one reported, so causes come before their consequences.
{{ in_order_of_precedence([
    'reserved_scenario_name', 'scenario_given_twice', 'incomplete_control'
]) }}
