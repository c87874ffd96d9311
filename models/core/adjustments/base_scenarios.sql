{{ config(materialized='ephemeral') }}

select scenario from {{ ref('control_areas') }}
union
select scenario from {{ assumed_scenarios() }}
union
select 'uncontrolled'
