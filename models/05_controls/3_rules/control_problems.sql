-- Stops the build on the first control that breaks one of the rules in this folder.
-- One row for each broken rule, with its `problem`. `precedence` is the rule's position in the list below.
--
-- Every method waits for the controls. So this dependency has the names checked before anything is projected.
-- depends_on: {{ ref('name_problems') }}

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

-- The macro stacks the rules' rows in this order. Only the first row is reported, so causes come before consequences.
{{ in_order_of_precedence([
    'scenario_given_twice', 'state_beside_nation', 'unknown_control_county', 'incomplete_control',
    'control_for_other_borders'
]) }}
