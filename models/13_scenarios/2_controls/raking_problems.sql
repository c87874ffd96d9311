-- Stops the build if a control cannot be met by raking.
-- The macro gathers the messages of the two rules below, in that order, and the post-hook raises the first message.
-- One row for each broken rule, with its `problem` and `precedence`. A build that goes on has no rows here.

{{ config(post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence(['county_control_on_nobody', 'impossible_control']) }}
