{{ config(post_hook="{{ stop_on_problem() }}") }}

{{ in_order_of_precedence(['county_control_on_nobody', 'impossible_control']) }}
