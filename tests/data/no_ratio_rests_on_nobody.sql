-- A cohort change ratio (ccr) must be finite, and zero where the cohort began with under half a person, since dividing
-- by so few would give a huge ratio. The cohort's starting size is recovered from its difference as ccd / (ccr - 1).

select * from {{ ref('cohort_change_history') }}
where not isfinite(ccr) or (ccr > 0 and abs(ccd) > 1e-6 and ccd / (ccr - 1) < 0.499)
