-- Stops the build if the population files cannot make a usable history.
-- One row for each rule in this folder that is broken: its `precedence`, and the message, `problem`.
--
-- The macro in_order_of_precedence stacks the rows of the rules, and sorts them in the order of the list below.
-- The post-hook reports only the first row, so the list puts causes before their consequences.

{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence([
    'history_without_people', 'duplicate_lines', 'old_code_beside_new', 'slices_as_rivals', 'partial_overlap',
    'missing_years', 'too_short_history', 'missing_county'
]) }}
