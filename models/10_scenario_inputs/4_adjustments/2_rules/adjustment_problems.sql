-- Stops the build if a row of the user's files in adjustments/ breaks one of the rules in this folder.
-- The macro gathers the messages of the rules below, in that order, and the post-hook raises the first message.
-- One row for each broken rule, with its `problem` and `precedence`. A build that goes on has no rows here.

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence([
    'unknown_base_scenario', 'two_base_scenarios', 'adjustment_before_launch', 'unknown_adjusted_county',
    'unknown_adjusted_race'
]) }}
