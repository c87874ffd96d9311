-- The scenarios that an adjustment may name as its base: those of controls, those of assumptions, and past trends.
-- One row for each such scenario. A scenario that the build skips is listed too, since naming it is no mistake.

{{ config(materialized='ephemeral') }}

select scenario from {{ ref('control_areas') }}
union
select scenario from {{ ref_or_empty('assumed_scenarios') }}
union
select 'uncontrolled' as scenario
