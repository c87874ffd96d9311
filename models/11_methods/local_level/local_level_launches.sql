select * from {{ ref('method_launches') }}
where method = 'local_level'
