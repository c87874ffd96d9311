{{ config(materialized='step', post_hook="{{ stop_on_problem() }}") }}

-- The first row is the one reported, so causes come before their consequences.
{{ in_order_of_precedence([
    'history_without_people', 'duplicate_lines', 'old_code_beside_new', 'slices_as_rivals', 'partial_overlap',
    'missing_years', 'too_short_history', 'missing_county'
]) }}
