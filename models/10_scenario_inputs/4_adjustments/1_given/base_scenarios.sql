{{ config(materialized='ephemeral') }}

select scenario from {{ ref('control_areas') }}
union
select scenario from {{ ref_or_empty('assumed_scenarios') }}
union
select 'uncontrolled'
