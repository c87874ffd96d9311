select * from {{ ref('backtest_errors') }}
where not coalesce(
    n > 0
    and median_ape_pct >= 0
    and mean_ape_pct >= abs(mean_alpe_pct) - 1e-9
    and isfinite(mean_ape_pct)
    and median_alpe_pct >= -100
    and median_sape_pct between 0 and 100
    and coalesce(coverage_80_pct, 0) between 0 and 100
    and year - launch_year between 1 and list_max({{ tested_horizons() }}),
    false
)
