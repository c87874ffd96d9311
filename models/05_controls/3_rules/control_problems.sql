-- Stops the build on the first control that breaks one of the rules in ./rules.

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}
-- Every method waits for the controls, so this also checks the names before any is projected.
-- depends_on: {{ ref('name_problems') }}

-- The first row is the one reported, so causes come before their consequences.
{{ in_order_of_precedence([
    'scenario_given_twice', 'state_beside_nation', 'unknown_control_county', 'incomplete_control',
    'control_for_other_borders'
]) }}
