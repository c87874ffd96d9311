select * from {{ ref('method_launches') }}
where method = 'ensemble'
