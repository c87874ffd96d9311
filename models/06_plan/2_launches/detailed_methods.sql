{{ kept_if_compact() }}

select method from {{ ref('method_plan') }}
where is_published and detail = 'cell'
