-- Stops the build on the first row of assumptions/ that breaks one of the rules in ./rules.

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence([
    'assumption_before_launch', 'unknown_assumed_place', 'assumed_twice', 'parts_beside_net', 'unobserved_migration',
    'impossible_migration', 'targets_that_disagree', 'impossible_remainder'
]) }}
