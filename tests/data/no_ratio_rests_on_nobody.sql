-- A ratio and a difference give back the cohort that they came from.
select * from {{ ref('cohort_change_history') }}
where not isfinite(ccr) or (ccr > 0 and abs(ccd) > 1e-6 and ccd / (ccr - 1) < 0.499)
