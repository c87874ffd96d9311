-- Stops the build on the first row of adjustments/ that breaks one of the rules in ./rules.

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence([
    'unknown_base_scenario', 'two_base_scenarios', 'adjustment_before_launch', 'unknown_adjusted_county',
    'unknown_adjusted_race'
]) }}
