-- Notes that a default method has no results, and which input it lacks. (If the user names such a method with
-- --methods, the build stops instead.) method_plan has a row for each method, and `lacks` names the input in words.
-- A method `is_wanted` if --methods names it, or names none and it is a default. It `is_published` if it also lacks
-- nothing.
-- One row for each method that is left out. It concerns that method.

select
    'method_skipped' as check_name,
    'info' as severity,
    format('The {} method was skipped, because it lacks {}.', method, lacks) as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where is_wanted and not is_published
